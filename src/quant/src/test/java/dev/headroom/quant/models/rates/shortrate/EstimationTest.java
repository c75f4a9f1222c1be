package dev.headroom.quant.models.rates.shortrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors.Factor;
import dev.headroom.quant.numerics.filtering.CirProcess;
import dev.headroom.quant.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimationTest {
    /** In 500 years a volatility has a standard error of 0.9%, and a likelihood's speed of 0.3 one of 0.035. */
    private static final int MONTHS = 6000;

    private static final GaussianFactors TWO = GaussianFactors.of(new Factor(0.04, 0.01), new Factor(0.5, 0.012), -0.6);
    private static final SquareRootFactor ROOT = new SquareRootFactor(new CirProcess(0.3, 0.06, 0.05), 0.06);

    static List<ShortRateModel> models() {
        return List.of(new HullWhite(), new CirPlusPlus(), new G2PlusPlus(), new ShiftedCir());
    }

    @ParameterizedTest
    @ValueSource(strings = {"robust", "paper"})
    void hullWhiteRecoversItsParameters(String estimator) {
        ModelFit fit = new HullWhite()
                .calibrate(ShortRateHistories.of(GaussianFactors.of(0.3, 0.01), 0.03, MONTHS), settings(estimator));
        assertRecovered(fit, estimator, 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"robust", "paper"})
    void bothSquareRootModelsRecoverTheirParameters(String estimator) {
        List<DatedCurve> history = ShortRateHistories.of(ROOT, -0.05, MONTHS);
        RatesSettings settings = Settings.DEFAULTS
                .with("rates.estimator", estimator)
                .with("rates.shift", 0.05)
                .section(RatesSettings.class);
        for (ShortRateModel model : List.of(new CirPlusPlus(), new ShiftedCir())) {
            ModelFit fit = model.calibrate(history, settings);
            assertRecovered(fit, estimator, 0.05);
            assertThat(fit.parameters().number("mean")).isCloseTo(0.06, within(0.006));
        }
        assertThat(new ShiftedCir().calibrate(history, settings).fit().number("curveRmse"))
                .isLessThan(0.001);
    }

    @Test
    void g2RecoversAllFiveParametersFromCovariances() {
        ModelFit fit = new G2PlusPlus().calibrate(ShortRateHistories.of(TWO, 0.03, MONTHS), settings("robust"));
        NamedValues found = fit.parameters();
        assertThat(fit.warnings()).isEmpty();
        assertThat(found.number("speed")).isCloseTo(0.04, withinPercentage(2));
        assertThat(found.number("secondSpeed")).isCloseTo(0.5, withinPercentage(2));
        assertThat(found.number("volatility")).isCloseTo(0.01, withinPercentage(4));
        assertThat(found.number("secondVolatility")).isCloseTo(0.012, withinPercentage(4));
        assertThat(found.number("correlation")).isCloseTo(-0.6, within(0.035));
    }

    @Test
    void g2RecoversTheVolatilityCurveFromVolatilitiesAlone() {
        G2PlusPlus model = new G2PlusPlus();
        FactorProcess found =
                model.process(model.calibrate(ShortRateHistories.of(TWO, 0.03, MONTHS), settings("paper")));
        for (double tenor : new double[] {1, 2, 5, 10, 30}) {
            assertThat(found.zeroRateVolatility(tenor)).isCloseTo(TWO.zeroRateVolatility(tenor), withinPercentage(4));
        }
    }

    @Test
    void aModelMatchedToItsOwnScenariosIsItself() {
        CurveMoves moves = CurveMoves.of(new ShortRateDynamics(TWO), 30, 1);
        NamedValues found = new G2PlusPlus().matching(moves, ZeroCurve.flat(0)).parameters();
        TWO.parameters()
                .numbers()
                .forEach((name, value) -> assertThat(found.number(name)).isCloseTo(value, withinPercentage(5)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void missingMonthsAndAnOpenMonthCountForTheirLength(ShortRateModel model) {
        List<DatedCurve> all = ShortRateHistories.of(GaussianFactors.of(0.03, 0.008), 0.05, 2400);
        List<DatedCurve> gappy = new ArrayList<>(IntStream.range(0, all.size())
                .filter(i -> i % 3 != 1)
                .mapToObj(all::get)
                .toList());
        DatedCurve last = gappy.get(gappy.size() - 1);
        gappy.add(new DatedCurve(last.date().plusDays(1), last.curve(), last.longestTenor()));
        assertThat(model.calibrate(gappy, settings("robust")).fit().vector("modelVolatilities")[3])
                .isCloseTo(GaussianFactors.of(0.03, 0.008).zeroRateVolatility(5), withinPercentage(8));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aHistoryThatNeverMovesIsRefusedByName(ShortRateModel model) {
        assertThatThrownBy(() -> model.calibrate(
                        ShortRateHistories.monthly(40, month -> ZeroCurve.flat(-0.005)), settings("robust")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("never moves");
    }

    @ParameterizedTest
    @MethodSource("models")
    void aFlatNegativeCurveWithOneTenorOrIdenticalOnesStillHasRisk(ShortRateModel model) {
        for (List<Double> tenors : List.of(List.of(10.0), List.of(1.0, 2.0, 5.0, 10.0))) {
            List<DatedCurve> history = ShortRateHistories.monthly(
                    60,
                    month -> new ZeroCurve(
                            tenors,
                            tenors.stream()
                                    .map(tenor -> -0.005 + 0.002 * Math.sin(month * month))
                                    .toList()));
            for (String estimator : List.of("robust", "paper")) {
                ModelFit fit = model.calibrate(history, settings(estimator));
                assertThat(model.process(fit).zeroRateVolatility(1)).isBetween(0.002, 0.02);
                assertThat(fit.warnings().stream().anyMatch(warning -> warning.contains("too few tenors")))
                        .isEqualTo(tenors.size() == 1);
            }
        }
    }

    @Test
    void aRateBelowMinusTheShiftWidensItAndSaysSo() {
        List<DatedCurve> history =
                ShortRateHistories.monthly(60, month -> ZeroCurve.flat(month == 30 ? -0.02 : 0.001 * (month % 3)));
        ModelFit fit = new CirPlusPlus()
                .calibrate(history, Settings.DEFAULTS.with("rates.shift", 0.02).section(RatesSettings.class));
        assertThat(fit.parameters().number("shift")).isCloseTo(0.03, within(1e-12));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("widened from 2.00% to 3.00%"));
    }

    @Test
    void theWindowLeavesEarlierHistoryOut() {
        List<DatedCurve> history = ShortRateHistories.of(TWO, 0.03, 100);
        assertThat(new HullWhite()
                        .calibrate(
                                history,
                                Settings.DEFAULTS.with("rates.windowMonths", 40).section(RatesSettings.class)))
                .isEqualTo(new HullWhite().calibrate(history.subList(60, 100), settings("robust")));
    }

    /** The three-month rate moves 4% less than the short rate, which the paper's estimator takes it for. */
    private static void assertRecovered(ModelFit fit, String estimator, double volatility) {
        boolean paper = estimator.equals("paper");
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.parameters().number("speed")).isCloseTo(0.3, within(paper ? 0.14 : 0.005));
        assertThat(fit.parameters().number("volatility")).isCloseTo(volatility, withinPercentage(paper ? 8 : 4));
    }

    private static RatesSettings settings(String estimator) {
        return Settings.DEFAULTS.with("rates.estimator", estimator).section(RatesSettings.class);
    }
}
