package dev.headroom.quant.models.rates.shortrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.DemoRates;
import dev.headroom.quant.TestMarkets;
import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.models.rates.RateProjection;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShortRateModelTest {
    private static final String MODELS = "dev.headroom.quant.models.rates.shortrate.EstimationTest#models";
    private static final MarketHistory DEMO = DemoRates.history();
    private static final List<DatedCurve> MONTH_ENDS = DEMO.monthEndCurves(DEMO.latestDate());
    private static final ZeroCurve TODAY = MONTH_ENDS.get(MONTH_ENDS.size() - 1).curve();

    @Test
    void everyModelFitsTodaysCurveAndPassesItsMartingaleTest() {
        List<Check> checks = ShortRateChecks.run(new CheckSubject(DEMO, DEMO.latestDate(), Settings.DEFAULTS));
        assertThat(checks).hasSize(28).allMatch(Check::passed);
    }

    @Test
    void theHullWhiteScrOfAZeroBondIsItsClosedFormQuantile() {
        ModelParameters run = DemoRates.run(Settings.DEFAULTS.with("rates.model", "hull-white"));
        Maturity maturity = new Maturity(run.asOf().plusDays(11 * 365), null);
        Position bond = DemoRates.position("zero", PositionType.BOND, 100, maturity, Map.of());
        double a = run.rates().parameters().number("speed");
        double deviation = run.rates().parameters().number("volatility") * Math.sqrt(-Math.expm1(-2 * a) / (2 * a));
        double worst = TODAY.discount(10) * Math.exp(Math.expm1(-10 * a) / a * 2.5758 * deviation);
        assertThat(Engine.figure(run, new Portfolio("zero", "EUR", List.of(bond)))
                        .scr())
                .isCloseTo(100 * (TODAY.discount(11) - TODAY.discount(1) * worst), withinPercentage(2));
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void theLeadShocksRaiseRates(ShortRateModel model) {
        RateDynamics dynamics = model.dynamics(fit(model), TODAY);
        double[] lead = doubles(ShortRateDynamics.leadFrom(0, Drivers.of(1, "rates", 0)));
        assertThat(new PearsonsCorrelation().correlation(lead, oneYearMoves(dynamics, 5)))
                .isGreaterThan(0.9);
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void aRealWorldProjectionStartsWithTheScenariosOfTheScrAndStaysSaneForACentury(ShortRateModel model) {
        ModelFit fit = fit(model);
        RateProjection.Paths paths = model.projection(
                        fit, TODAY, new ProjectionGrid(Measure.REAL_WORLD, 100, List.of(10.0)))
                .start();
        double[] values = new double[Drivers.PATHS];
        paths.advance(Drivers.of(1, "rates", 0));
        paths.deflators(values);
        assertThat(values[17]).isCloseTo(TODAY.discount(1), within(1e-12));
        paths.zeroRates(0, values);
        assertThat(Arrays.stream(values).map(rate -> rate - TODAY.zeroRate(10)).toArray())
                .containsExactly(oneYearMoves(model.dynamics(fit, TODAY), 10), within(1e-8));
        for (int year = 2; year <= 100; year++) {
            paths.advance(Drivers.of(1, "later", year));
        }
        paths.zeroRates(0, values);
        assertThat(StatUtils.mean(values)).isCloseTo(TODAY.zeroRate(10), within(0.03));
        assertThat(Math.sqrt(StatUtils.variance(values))).isBetween(0.005, 0.08);
    }

    @ParameterizedTest
    @ValueSource(strings = {"eur", "aud", "usd"})
    void onRealHistoriesEveryModelConvergesToABelievableShock(String market) {
        MarketHistory history =
                MarketHistory.of(TestMarkets.read("data/markets/" + market + ".csv"), CurveSettings.DEFAULTS);
        List<DatedCurve> all = history.monthEndCurves(history.latestDate());
        for (ShortRateModel model : EstimationTest.models()) {
            for (int months = 36; months <= all.size(); months += 24) {
                ModelFit fit = model.calibrate(all.subList(0, months), RatesSettings.DEFAULTS);
                double[] moves =
                        oneYearMoves(model.dynamics(fit, all.get(months - 1).curve()), 10);
                assertThat(fit.warnings()).isEmpty();
                assertThat(StatUtils.percentile(moves, 99.5)).isBetween(0.01, 0.05);
                assertThat(StatUtils.percentile(moves, 0.5)).isBetween(-0.05, -0.01);
            }
        }
    }

    private static ModelFit fit(ShortRateModel model) {
        return model.calibrate(MONTH_ENDS, RatesSettings.DEFAULTS);
    }

    private static double[] oneYearMoves(RateDynamics dynamics, double tenor) {
        float[][] moves = new float[dynamics.tenors().length][Drivers.PATHS];
        dynamics.simulate(Drivers.of(1, "rates", 0), new float[moves.length][Drivers.PATHS], moves);
        return doubles(moves[Arrays.binarySearch(dynamics.tenors(), tenor)]);
    }

    private static double[] doubles(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
    }
}
