package dev.headroom.quant.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SelectionTest {
    @Property(seed = "1", tries = 300)
    void theLargestValuesAreTheEndOfASort(
            @ForAll @Size(min = 1, max = 200) byte[] numbers, @ForAll @IntRange(min = 1, max = 220) int count) {
        float[] values = new float[numbers.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers[i] % 20;
        }
        float[] largest = Selection.largest(values, count);
        Arrays.sort(values);
        float[] expected = Arrays.copyOfRange(values, Math.max(values.length - count, 0), values.length);

        assertThat(largest).containsExactlyInAnyOrder(expected).startsWith(expected[0]);
    }
}
