package dev.headroom.quant.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.inference.GTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverageTest {
    private static Coverage of(int windows, IntPredicate breached) {
        List<Boolean> outcomes =
                IntStream.range(0, windows).mapToObj(breached::test).toList();
        return Coverage.of(outcomes, 0.01);
    }

    @ParameterizedTest
    @CsvSource({"0,GREEN", "4,GREEN", "5,YELLOW", "9,YELLOW", "10,RED"})
    void theLightsAreBaselsFor250Days(int breaches, Coverage.Light light) {
        assertThat(of(250, day -> day < breaches).light()).isEqualTo(light);
    }

    @Test
    void noBreachIsGreenHoweverFewTheWindows() {
        assertThat(of(2, day -> false).light()).isEqualTo(Coverage.Light.GREEN);
        assertThat(of(2, day -> false).independence()).isEqualTo(1);
    }

    @Test
    void bothTestsAgreeWithGTests() {
        Coverage coverage = of(250, day -> day % 100 >= 40 && day % 100 < 43);

        assertThat(coverage.kupiec())
                .isCloseTo(new GTest().gTest(new double[] {247.5, 2.5}, new long[] {241, 9}), within(1e-12));
        assertThat(coverage.independence())
                .isCloseTo(new GTest().gTestDataSetsComparison(new long[] {237, 3}, new long[] {3, 6}), within(1e-12));
        assertThat(coverage.independence()).isLessThan(1e-6);
    }

    @Test
    void thePinballLossChargesForWidthAndForAMiss() {
        assertThat(new Band(1, 3).pinball(2)).isCloseTo(0.01, within(1e-15));
        assertThat(new Band(1, 3).pinball(4)).isCloseTo(0.995 * 1 + 0.005 * 3, within(1e-15));
        assertThat(new Band(1, 3).pinball(0)).isCloseTo(0.005 * 3 + 0.995 * 1, within(1e-15));
        assertThat(Band.upTo(3).pinball(-1)).isCloseTo(0.005 * 4, within(1e-15));
    }

    @Property(seed = "1", tries = 50)
    void theTailsAreThoseOfAFullSort(@ForAll long seed, @ForAll @IntRange(min = 200, max = 5000) int scenarios) {
        Random random = new Random(seed);
        float[] values = new float[scenarios];
        for (int i = 0; i < scenarios; i++) {
            values[i] = random.nextInt(-2000, 2000);
        }
        TailSample tails = new TailSample(scenarios, 0);
        tails.add(values, scenarios);
        Arrays.sort(values);

        assertThat(tails.band()).isEqualTo(new Band(values[scenarios / 200], values[scenarios - 1 - scenarios / 200]));
        assertThat(tails.rank())
                .isEqualTo((double) IntStream.range(0, scenarios)
                                .filter(i -> values[i] < 0)
                                .count()
                        / scenarios);
    }
}
