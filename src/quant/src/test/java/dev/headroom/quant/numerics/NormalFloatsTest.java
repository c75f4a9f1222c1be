package dev.headroom.quant.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class NormalFloatsTest {
    @Test
    void bothFunctionsAreWithinTwoMillionths() {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        float[] values = new float[4001];
        float[] ones = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (i - 2000) / 200f;
            ones[i] = 1;
        }
        float[] odds = new float[values.length];
        float[] parts = new float[values.length];

        NormalFloats.cumulative(values, odds);
        NormalFloats.positivePart(values, ones, parts);

        for (int i = 0; i < values.length; i++) {
            double exact = normal.cumulativeProbability(values[i]);
            assertThat((double) odds[i]).isCloseTo(exact, within(2e-6));
            assertThat((double) parts[i]).isCloseTo(values[i] * exact + normal.density(values[i]), within(2e-6));
        }
    }
}
