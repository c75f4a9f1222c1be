package dev.headroom.quant.models.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenarios against their plain twin: the liquid rates, moved, and then extrapolated as a day's quotes would be. */
class ExtrapolationTest {
    private static final int LIQUID = 20;
    private static final List<Double> FAR = List.of(21.0, 23.0, 30.0, 37.0, 50.0, 80.0, 100.0);

    static Stream<Arguments> methodsAndModels() {
        return Stream.of("smith-wilson", "from-2027", "lopes")
                .flatMap(method -> Stream.of("lmm", "hull-white", "cir++").map(model -> Arguments.of(method, model)));
    }

    @ParameterizedTest
    @MethodSource("methodsAndModels")
    void eachScenarioIsExtrapolatedAsTodaysCurveIs(String method, String model) {
        Market market =
                Market.of(Settings.DEFAULTS.with("curve.extrapolation", method).with("rates.model", model));
        market.assertExtrapolated();
    }

    @Test
    void aSetAlphaHoldsInEveryScenario() {
        Market.of(Settings.DEFAULTS.with("curve.extrapolation", "smith-wilson").with("curve.alpha", 0.2))
                .assertExtrapolated();
    }

    @ParameterizedTest
    @ValueSource(strings = {"smith-wilson", "from-2027", "lopes"})
    void theFirstYearOfARealWorldFileIsThatOfTheScr(String method) {
        Market market = Market.of(Settings.DEFAULTS.with("curve.extrapolation", method));
        List<Double> tenors = List.of(5.0, 30.0, 50.0);
        RateProjection.Paths paths = RateModels.projection(
                        market.fit(),
                        market.today(),
                        market.settings(),
                        new ProjectionGrid(Measure.REAL_WORLD, 1, tenors))
                .start();
        paths.advance(Drivers.of(1, "test", 0));
        float[][] scenarios = market.scenarios();

        double[] rates = new double[Drivers.PATHS];
        float[] moves = new float[Drivers.PATHS];
        for (int k = 0; k < tenors.size(); k++) {
            paths.zeroRates(k, rates);
            RateDynamics.movesAt(tenors.get(k), market.dynamics().tenors(), scenarios, moves);
            for (int path = 0; path < rates.length; path++) {
                assertThat(rates[path] - market.today().curve().zeroRate(tenors.get(k)))
                        .isCloseTo(moves[path], within(1e-6));
            }
        }
    }

    @Test
    void riskNeutralPathsAreLeftFreeOfArbitrage() {
        Market market = Market.of(Settings.DEFAULTS.with("curve.extrapolation", "smith-wilson"));
        assertThat(RateModels.projection(
                        market.fit(),
                        market.today(),
                        market.settings(),
                        new ProjectionGrid(Measure.RISK_NEUTRAL, 1, FAR)))
                .isNotInstanceOf(ExtrapolatedProjection.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flat", "smith-wilson", "from-2027", "lopes"})
    void aShiftGivesTheCurveOfShiftedQuotes(String method) {
        CurveSettings settings =
                Settings.DEFAULTS.with("curve.extrapolation", method).section(CurveSettings.class);
        List<Double> tenors =
                IntStream.rangeClosed(1, 30).asDoubleStream().boxed().toList();
        LocalDate date = LocalDate.of(2024, 1, 31);
        DoubleFunction<DatedCurve> quoted = level -> Curves.shape(
                date,
                new ZeroCurve(
                        tenors,
                        tenors.stream()
                                .map(tenor -> level + 0.002 * Math.log(tenor))
                                .toList()),
                settings);

        ZeroCurve shifted = Curves.shifted(quoted.apply(0.02), -0.01, settings).curve();

        for (double tenor : List.of(1.0, 10.0, 20.0, 30.0, 50.0, 120.0)) {
            assertThat(shifted.zeroRate(tenor))
                    .isCloseTo(quoted.apply(0.01).curve().zeroRate(tenor), within(0.1e-4));
        }
    }

    private record Market(Settings settings, ModelFit fit, DatedCurve today) {
        static Market of(Settings settings) {
            MarketHistory history =
                    MarketHistory.of(DemoMarket.snapshots().subList(0, 40), settings.section(CurveSettings.class));
            List<DatedCurve> curves = history.monthEndCurves(history.latestDate());
            RatesSettings rates = settings.section(RatesSettings.class);
            return new Market(
                    settings, RateModels.named(rates.model()).calibrate(curves, rates), curves.get(curves.size() - 1));
        }

        RateDynamics dynamics() {
            return RateModels.dynamics(fit, today, settings);
        }

        float[][] scenarios() {
            RateDynamics dynamics = dynamics();
            float[][] year = new float[dynamics.rows()][Drivers.PATHS];
            dynamics.simulate(Drivers.of(1, "test", 0), new float[dynamics.rows()][Drivers.PATHS], year);
            return year;
        }

        void assertExtrapolated() {
            double[] tenors = dynamics().tenors();
            assertThat(today.longestTenor()).isEqualTo(LIQUID);
            assertThat(tenors).hasSizeLessThanOrEqualTo(30);
            float[][] scenarios = scenarios();
            float[][] far = new float[FAR.size()][Drivers.PATHS];
            for (int k = 0; k < far.length; k++) {
                RateDynamics.movesAt(FAR.get(k), tenors, scenarios, far[k]);
            }
            ZeroCurve before = extrapolated(tenors, row -> 0);
            List<Integer> ranked = IntStream.range(0, Drivers.PATHS)
                    .boxed()
                    .sorted(Comparator.comparing(path -> far[0][path]))
                    .toList();
            for (int rank : new int[] {0, 5, 100, 500, 900, 1018, 1023}) {
                int path = ranked.get(rank);
                ZeroCurve after = extrapolated(tenors, row -> scenarios[row][path]);
                for (int k = 0; k < far.length; k++) {
                    double expected = after.zeroRate(FAR.get(k)) - before.zeroRate(FAR.get(k));
                    assertThat((double) far[k][path])
                            .as("rank %d at %s years", rank, FAR.get(k))
                            .isCloseTo(expected, within(0.2e-4 + 0.005 * Math.abs(expected)));
                }
            }
        }

        private ZeroCurve extrapolated(double[] tenors, IntToDoubleFunction move) {
            List<Integer> rows = IntStream.range(0, tenors.length)
                    .filter(row -> tenors[row] <= LIQUID)
                    .boxed()
                    .toList();
            ZeroCurve liquid = new ZeroCurve(
                    rows.stream().map(row -> tenors[row]).toList(),
                    rows.stream()
                            .map(row -> today.curve().zeroRate(tenors[row]) + move.applyAsDouble(row))
                            .toList());
            return Curves.shape(today.date(), liquid, settings.section(CurveSettings.class))
                    .curve();
        }
    }
}
