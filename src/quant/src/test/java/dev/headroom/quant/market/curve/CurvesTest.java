package dev.headroom.quant.market.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.TestMarkets;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CurvesTest {
    private static ZeroCurve quoted(DoubleUnaryOperator zeroRate, double... tenors) {
        return new ZeroCurve(
                DoubleStream.of(tenors).boxed().toList(),
                DoubleStream.of(tenors).map(zeroRate).boxed().toList());
    }

    private static ZeroCurve shape(ZeroCurve quoted, Map<String, String> settings) {
        return Curves.shape(
                        LocalDate.EPOCH,
                        quoted,
                        Settings.DEFAULTS.with(settings).section(CurveSettings.class))
                .curve();
    }

    @Property(seed = "4", tries = 40)
    void everyExtrapolationKeepsTheLiquidRatesAndEndsAtTheUfr(
            @ForAll @IntRange(min = -100, max = 600) int levelBp,
            @ForAll @IntRange(min = -100, max = 200) int slopeBp) {
        ZeroCurve quoted =
                quoted(t -> (levelBp + slopeBp * (1 - Math.exp(-t / 5))) / 1e4, 1 / 12.0, 0.5, 2, 5, 10, 20, 30);
        for (String method : List.of("smith-wilson", "from-2027", "lopes")) {
            ZeroCurve curve = shape(quoted, Map.of("curve.extrapolation", method));
            for (double tenor : quoted.tenors().subList(0, 6)) {
                assertThat(curve.zeroRate(tenor)).as(method).isCloseTo(quoted.zeroRate(tenor), within(1e-10));
            }
            assertThat(curve.forwardRate(149, 150)).as(method).isCloseTo(0.033, within(1e-4));
        }
    }

    @Test
    void the2027CurveIntegratesAForwardThatDecaysFromTheWeightedLastLiquidOne() {
        ZeroCurve quoted = new ZeroCurve(List.of(15.0, 20.0, 30.0), List.of(0.02, 0.0225, 0.02));
        ZeroCurve curve = shape(
                quoted,
                Map.of(
                        "curve.extrapolation",
                        "from-2027",
                        "curve.llfrTenors",
                        "20y,30y,50y",
                        "curve.llfrWeights",
                        "3,1,5"));
        // The forwards are 3% from 15 to 20 years and 1.5% from 20 to 30; nothing is quoted at 50.
        double llfr = (3 * 0.03 + 0.015) / 4;
        double ultimate = Math.log(1.033);
        double accrued = 20 * 0.0225;
        for (int step = 0; step < 40_000; step++) {
            accrued += (ultimate + (llfr - ultimate) * Math.exp(-0.11 * (step + 0.5) / 1000)) / 1000;
        }
        assertThat(curve.zeroRate(60)).isCloseTo(accrued / 60, within(1e-9));
    }

    @Test
    void lopessRecursionFollowsItsEquation() {
        ZeroCurve quoted = new ZeroCurve(List.of(1.0, 2.0), List.of(Math.log(1.01), Math.log(1.01 * 1.02) / 2));
        ZeroCurve curve =
                shape(quoted, Map.of("curve.extrapolation", "lopes", "curve.alpha", "0.9", "curve.ufr", "0.04"));
        assertThat(curve.forwardRate(2, 3)).isCloseTo(0.0265, within(1e-12));
        assertThat(curve.forwardRate(3, 4)).isCloseTo(0.030775, within(1e-12));
    }

    @Test
    void svenssonRecoversItsOwnCurveBetweenTheQuotes() {
        DoubleUnaryOperator truth = t -> {
            double first = (1 - Math.exp(-t / 1.7)) / (t / 1.7);
            double second = (1 - Math.exp(-t / 9)) / (t / 9);
            return 0.03 - 0.02 * first - 0.025 * (first - Math.exp(-t / 1.7)) + 0.03 * (second - Math.exp(-t / 9));
        };
        ZeroCurve curve = shape(quoted(truth, 0.5, 1, 2, 3, 5, 7, 10, 20, 30), Map.of("curve.fit", "svensson"));
        for (double years : new double[] {1.5, 4, 14, 25}) {
            assertThat(curve.zeroRate(years)).isCloseTo(truth.applyAsDouble(years), within(1e-5));
        }
    }

    @Test
    void svenssonFitsAFlatNegativeCurve() {
        assertThat(shape(quoted(t -> -0.005, 2, 3, 5, 10), Map.of("curve.fit", "svensson"))
                        .zeroRates())
                .allSatisfy(rate -> assertThat(rate).isCloseTo(-0.005, within(1e-9)));
    }

    @Test
    void svenssonRefitsTheEcbsCurvesWhichAreSvenssonCurves() {
        List<MarketSnapshot> history = TestMarkets.read("data/markets/eur.csv");
        for (int day = 0; day < history.size(); day += 250) {
            ZeroCurve quoted = Bootstrap.curve(history.get(day).quotesOf(CurveName.RISK_FREE));
            Svensson fit = Svensson.fit(quoted);
            for (double tenor : quoted.tenors()) {
                assertThat(fit.zeroRate(tenor))
                        .as("%s", history.get(day).date())
                        .isCloseTo(quoted.zeroRate(tenor), within(1e-4));
            }
        }
    }
}
