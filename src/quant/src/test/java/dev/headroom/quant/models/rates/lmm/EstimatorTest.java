package dev.headroom.quant.models.rates.lmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.lmm.LmmParameters.Factor;
import dev.headroom.quant.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EstimatorTest {
    private static final LiborMarketModel MODEL = new LiborMarketModel();
    private static final List<DatedCurve> TWENTY_YEARS = LmmHistories.generate(
                    LmmHistories.parameters(0, 0, 0, 0.1, 0.3, 0.5), 20, 1)
            .get(0);

    private static RatesSettings settings(RatesSettings.Estimator estimator) {
        return new RatesSettings("lmm", estimator, null, null);
    }

    private static double volatility(List<DatedCurve> history, RatesSettings settings) {
        return MODEL.calibrate(history, settings).parameters().vector("volatilities")[0];
    }

    /** One block's one-year moves at the longest tenor. */
    private static double[] moves(List<DatedCurve> history, RatesSettings settings) {
        RateDynamics dynamics = MODEL.dynamics(
                MODEL.calibrate(history, settings),
                history.get(history.size() - 1).curve());
        return LmmDynamicsTest.doubles(LmmDynamicsTest.simulate(dynamics, 0)[1][dynamics.tenors().length - 1]);
    }

    @ParameterizedTest
    @EnumSource
    void knownParametersAreRecoveredFromALongHistory(RatesSettings.Estimator estimator) {
        int years = 400;
        boolean paper = estimator == RatesSettings.Estimator.PAPER;
        LmmParameters truth = LmmHistories.parameters(paper ? 1 : 0, 0, 0, 0.2, 0.4, 0.6);
        ModelFit fit = MODEL.calibrate(
                LmmHistories.generate(truth, years, 1).get(0), new RatesSettings("lmm", estimator, 0.05, 12 * years));

        LmmParameters found = LmmParameters.of(fit.parameters());
        for (int k = 0; k < 3; k++) {
            Factor expected = truth.factors().get(k);
            Factor factor = found.factors().get(k);
            assertThat(Vectors.dot(factor.shape(), expected.shape())).isGreaterThan(0.995);
            // Three standard errors of 1%, and what reversion takes from a month's variance.
            assertThat(factor.volatility())
                    .isCloseTo(expected.volatility(), withinPercentage(3 + 100 * expected.speed() / 24));
            assertThat(factor.speed()).isCloseTo(expected.speed(), within(3 * Math.sqrt(2 * expected.speed() / years)));
        }
        Factor level = truth.factors().get(0);
        assertThat(found.factors().get(0).intercept() / found.factors().get(0).speed())
                .isCloseTo(
                        level.intercept() / level.speed(),
                        within(3 * level.volatility() / level.speed() / Math.sqrt(years)));
        assertThat(found.persistence()).isCloseTo(0, within(3 / Math.sqrt(12 * years)));
    }

    @Test
    void persistenceIsRecovered() {
        List<DatedCurve> history = LmmHistories.generate(LmmHistories.parameters(0, 0, 0.4, 0.1, 0.1, 0.1), 400, 1)
                .get(0);

        // Shocks start afresh each year, so eleven pairs of months in twelve are correlated.
        assertThat(MODEL.calibrate(history, RatesSettings.DEFAULTS).parameters().number("persistence"))
                .isCloseTo(0.4 * 11 / 12, within(0.045));
    }

    @ParameterizedTest
    @EnumSource
    void missingMonthsDoNotRaiseTheVolatility(RatesSettings.Estimator estimator) {
        List<DatedCurve> history = LmmHistories.generate(LmmHistories.parameters(0, 0, 0, 0.1, 0.3, 0.5), 200, 1)
                .get(0);
        List<DatedCurve> gappy = IntStream.range(0, history.size())
                .filter(i -> i % 6 < 3)
                .mapToObj(history::get)
                .toList();
        RatesSettings settings = new RatesSettings("lmm", estimator, 0.05, 2400);

        assertThat(volatility(gappy, settings)).isCloseTo(volatility(history, settings), withinPercentage(6));
    }

    @ParameterizedTest
    @EnumSource
    void aQuietFirstDayOfTheMonthHardlyMovesTheScenarios(RatesSettings.Estimator estimator) {
        DatedCurve last = TWENTY_YEARS.get(TWENTY_YEARS.size() - 1);
        List<DatedCurve> opened = new ArrayList<>(TWENTY_YEARS);
        opened.add(new DatedCurve(last.date().plusDays(1), last.curve(), last.longestTenor()));
        RatesSettings settings = new RatesSettings("lmm", estimator, 0.05, null);

        assertThat(moves(opened, settings)).containsExactly(moves(TWENTY_YEARS, settings), within(1.5e-4));
    }

    @Test
    void aChangeInTheLongestQuotedTenorIsNotAMove() {
        ZeroCurve toTen = new ZeroCurve(List.of(1.0, 10.0), List.of(0.01, 0.03));
        ZeroCurve toThirty = new ZeroCurve(List.of(1.0, 10.0, 30.0), List.of(0.01, 0.03, 0.05));
        List<DatedCurve> history = IntStream.range(0, 40)
                .mapToObj(i ->
                        new DatedCurve(LmmHistories.monthEnd(i), i % 2 == 0 ? toTen : toThirty, i % 2 == 0 ? 10 : 30))
                .toList();

        ModelFit fit = MODEL.calibrate(history, RatesSettings.DEFAULTS);

        assertThat(fit.warnings()).singleElement().asString().contains("never moves");
        assertThat(MODEL.dynamics(fit, toThirty).tenors()).hasSize(30);
    }

    @Test
    void aHistoryThatNeverMovesTakesThePriorOrIsRefused() {
        double[] rates = new double[40];
        Arrays.fill(rates, -0.005);
        List<DatedCurve> history = LmmHistories.flat(30, rates);

        assertThat(MODEL.calibrate(history, RatesSettings.DEFAULTS).warnings())
                .singleElement()
                .asString()
                .contains("prior");
        NamedValues fit = MODEL.calibrate(history, RatesSettings.DEFAULTS).fit();
        // Thirty forwards with 100 bp a year each, weighted as 240 months beside the 39 that were seen.
        assertThat(12 * StatUtils.sum(fit.vector("monthlyEigenvalues")) / fit.number("explainedVariance"))
                .isCloseTo(30 * Math.pow(0.01 / (0.05 + Math.expm1(-0.005)), 2) * 240 / 279, within(1e-9));
        assertThatThrownBy(() -> MODEL.calibrate(history, settings(RatesSettings.Estimator.PAPER)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no volatility");
    }

    @Test
    void thePriorDoesNotCalmAShortHistoryThatIsWilderThanIt() {
        // Every forward is at 20%, and moves by two points each month.
        double[] rates = IntStream.range(0, 37)
                .mapToDouble(month -> Math.log1p(month % 2 == 0 ? 0.19 : 0.21))
                .toArray();
        double yearly = Math.sqrt(12) * Math.log(0.26 / 0.24);

        ModelFit fit = MODEL.calibrate(LmmHistories.flat(10, rates), RatesSettings.DEFAULTS);

        double[] level = fit.parameters().vector("component1");
        assertThat(fit.parameters().vector("volatilities")[0] * StatUtils.mean(level))
                .isCloseTo(yearly, withinPercentage(1));
    }

    @Test
    void identicalTenorsGiveOneFactor() {
        ModelFit fit = MODEL.calibrate(
                LmmHistories.flat(30, new Random(1).doubles(40, -0.006, -0.004).toArray()),
                settings(RatesSettings.Estimator.PAPER));

        assertThat(fit.fit().vector("monthlyEigenvalues")).hasSize(1);
        assertThat(fit.fit().number("explainedVariance")).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void aRateBelowMinusTheShiftWidensItAndSaysSo(RatesSettings.Estimator estimator) {
        double[] rates = new Random(2).doubles(40, -0.009, 0).toArray();
        rates[30] = Math.log1p(-0.012);

        ModelFit fit = MODEL.calibrate(LmmHistories.flat(10, rates), new RatesSettings("lmm", estimator, 0.01, null));

        assertThat(fit.parameters().number("shift")).isCloseTo(0.013, within(1e-12));
        assertThat(fit.warnings()).singleElement().asString().contains("from 1.00% to 1.30%");
    }

    @Property(seed = "3", tries = 40)
    void anyHistoryGivesFiniteRiskOnAtMostSixtyTenors(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 600) int quarters,
            @ForAll RatesSettings.Estimator estimator) {
        Random random = new Random(seed);
        double low = random.nextDouble(-0.08, 0.3);
        List<DatedCurve> history = LmmHistories.flat(
                quarters / 4.0,
                random.doubles(36, low, low + random.nextDouble(1e-4, 0.05)).toArray());

        ModelFit fit = MODEL.calibrate(history, settings(estimator));

        assertThat(MODEL.dynamics(fit, history.get(35).curve()).tenors()).hasSizeBetween(1, 60);
        assertThat(StatUtils.variance(moves(history, settings(estimator))))
                .isFinite()
                .isPositive();
        if (estimator == RatesSettings.Estimator.ROBUST) {
            assertThat(StatUtils.min(fit.parameters().vector("speeds"))).isNotNegative();
        }
    }

    @Test
    void aShiftInPercentIsRefused() {
        assertThatThrownBy(() -> Settings.DEFAULTS.with("rates.shift", 5))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("such as 0.05");
    }
}
