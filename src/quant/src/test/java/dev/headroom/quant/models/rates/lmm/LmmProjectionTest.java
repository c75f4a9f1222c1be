package dev.headroom.quant.models.rates.lmm;

import static dev.headroom.quant.factor.Drivers.PATHS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.check.Check;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.RateProjection;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LmmProjectionTest {
    private static final LiborMarketModel MODEL = new LiborMarketModel();
    private static final List<DatedCurve> HISTORY =
            MarketHistory.of(DemoMarket.snapshots(), CurveSettings.DEFAULTS).monthEndCurves(DemoMarket.CRISIS);
    private static final ZeroCurve CURVE = HISTORY.get(HISTORY.size() - 1).curve();
    private static final ModelFit FIT = MODEL.calibrate(HISTORY, RatesSettings.DEFAULTS);

    private static RateProjection.Paths project(ModelFit fit, Measure measure, int years, int block, Double... tenors) {
        RateProjection.Paths paths = MODEL.projection(fit, CURVE, new ProjectionGrid(measure, years, List.of(tenors)))
                .start();
        for (int year = 0; year < years; year++) {
            paths.advance(Drivers.of(1, year == 0 ? "rates" : "year " + year, block));
        }
        return paths;
    }

    private static double[] rates(RateProjection.Paths paths, int tenor) {
        double[] rates = new double[PATHS];
        paths.zeroRates(tenor, rates);
        return rates;
    }

    @Test
    void deflatedBondsAreMartingalesAndCapletsMatchBlack() {
        assertThat(LmmChecks.run(HISTORY, 1)).hasSize(16).allMatch(Check::passed);
    }

    @ParameterizedTest
    @EnumSource
    void pathsStartOnTodaysCurve(Measure measure) {
        RateProjection.Paths paths = MODEL.projection(FIT, CURVE, new ProjectionGrid(measure, 1, List.of(0.25, 7.5)))
                .start();

        assertThat(rates(paths, 0)[0]).isCloseTo(CURVE.zeroRate(0.25), within(1e-15));
        assertThat(rates(paths, 1)[9]).isCloseTo(CURVE.zeroRate(7.5), within(1e-15));
    }

    @Test
    void theFirstRealWorldYearIsTheScrsAndMovesFadeBeyondTheQuotes() {
        RateProjection.Paths paths = project(FIT, Measure.REAL_WORLD, 1, 0, 10.0, 30.0, 100.0);
        float[] moves = LmmDynamicsTest.simulate(MODEL.dynamics(FIT, CURVE), 0)[1][9];

        assertThat(rates(paths, 0))
                .containsExactly(
                        Arrays.stream(LmmDynamicsTest.doubles(moves))
                                .map(move -> move + CURVE.zeroRate(10))
                                .toArray(),
                        within(1e-7));
        assertThat(Math.sqrt(StatUtils.variance(rates(paths, 2)) / StatUtils.variance(rates(paths, 1))))
                .isBetween(0.35, 0.6);
    }

    @Test
    void aCenturyOfRealWorldRatesStaysInAPlausibleRange() {
        double[] rates = rates(project(FIT, Measure.REAL_WORLD, 100, 0, 10.0), 0);

        assertThat(StatUtils.percentile(rates, 1)).isBetween(-0.03, 0.01);
        assertThat(StatUtils.percentile(rates, 99)).isBetween(0.05, 0.15);
    }

    @Test
    void riskNeutralRatesDoNotExplodeAndABondOfBrokenMaturityStaysAMartingale() {
        SummaryStatistics deflated = new SummaryStatistics();
        double[] deflators = new double[PATHS];
        for (int block = 0; block < 8; block++) {
            RateProjection.Paths paths = project(FIT, Measure.RISK_NEUTRAL, 60, block, 2.5);
            paths.deflators(deflators);
            double[] rates = rates(paths, 0);
            assertThat(StatUtils.max(rates)).isLessThan(0.45);
            for (int path = 0; path < PATHS; path++) {
                deflated.addValue(deflators[path] * Math.exp(-2.5 * rates[path]) / CURVE.discount(62.5));
            }
        }

        assertThat(deflated.getMean()).isCloseTo(1, within(3 * deflated.getStandardDeviation() / Math.sqrt(8 * PATHS)));
    }

    @ParameterizedTest
    @EnumSource
    void evenAnUnstableFitStaysFiniteForACentury(Measure measure) {
        LmmParameters.Factor level =
                LmmHistories.parameters(1, 0, 0, 0, 0, 0).factors().get(0);
        LmmParameters unstable =
                new LmmParameters(0.01, 1, 0, 0, List.of(new LmmParameters.Factor(level.shape(), 3, -4, 0)));
        ModelFit fit = new ModelFit(FIT.model(), unstable.toValues(), FIT.state(), FIT.fit(), List.of());
        RateProjection.Paths paths = project(fit, measure, 100, 0, 0.5, 20.0);
        double[] deflators = new double[PATHS];
        paths.deflators(deflators);

        assertThat(StatUtils.sum(deflators) + StatUtils.sum(rates(paths, 0)) + StatUtils.sum(rates(paths, 1)))
                .isFinite();
    }
}
