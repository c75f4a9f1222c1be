package dev.headroom.quant.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class FloatsTest {
    private static float expm1(float x) {
        float[] result = new float[1];
        Floats.expm1(1, new float[] {x}, result);
        return result[0];
    }

    @Property(seed = "1")
    void expm1IsAsAccurateAsItSays(@ForAll @FloatRange(min = -16, max = 16) @Scale(6) float x) {
        double exact = Math.expm1(x);

        assertThat((double) expm1(x)).isCloseTo(exact, within(Math.abs(exact) * (Math.abs(x) <= 4 ? 2e-6 : 2e-4)));
    }

    @Property(seed = "2")
    void log1pIsAsAccurateAsItSays(@ForAll @FloatRange(min = -0.999f, max = 3) @Scale(6) float x) {
        float[] result = new float[1];
        Floats.log1p(new float[] {x}, result);

        assertThat((double) result[0]).isCloseTo(Math.log1p(x), within(Math.abs(Math.log1p(x)) * 1e-6));
    }

    @Test
    void anExponentOutOfRangeIsCutOff() {
        assertThat(expm1(Float.POSITIVE_INFINITY)).isEqualTo(expm1(16)).isFinite();
        assertThat(expm1(-1e30f)).isEqualTo(expm1(-16)).isGreaterThanOrEqualTo(-1);
    }

    @Test
    void theDigitsAreTheSameInEveryLaneBeforeAndAfterCompilation() {
        float[] values = new float[1027];
        Arrays.fill(values, 0.7310586f);
        float[] expected = new float[values.length];
        Arrays.fill(expected, expm1(values[0]));
        float[] result = new float[values.length];
        for (int repeat = 0; repeat < 20_000; repeat++) {
            Floats.expm1(1, values, result);
        }

        assertThat(result).isEqualTo(expected);
    }
}
