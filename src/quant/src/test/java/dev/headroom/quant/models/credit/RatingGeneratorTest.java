package dev.headroom.quant.models.credit;

import static dev.headroom.quant.models.credit.MigrationMatrix.DEFAULT;
import static dev.headroom.quant.models.credit.MigrationMatrix.STATES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.testing.SharedData;
import org.junit.jupiter.api.Test;

class RatingGeneratorTest {
    private final RatingGenerator moodys = RatingGenerator.of(MigrationMatrix.MOODYS);

    @Test
    void moodysMatrixGivesTheReferenceGenerator() {
        double[] expected = SharedData.rows("reference/generator.csv").stream()
                .limit(DEFAULT)
                .flatMap(row -> row.stream().skip(1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(moodys.flattened()).containsExactly(expected, within(1e-9));
    }

    @Test
    void theBbbRowIsThatOfMartinosTable8() {
        double[] printed = {0.00039, 0.00099, 0.04787, -0.10421, 0.04586, 0.00621, 0.00146, 0, 0.00143};
        for (int to = 0; to < STATES; to++) {
            assertThat(moodys.flattened()[3 * STATES + to]).isCloseTo(printed[to], within(0.00021));
        }
    }

    @Test
    void theSpectrumGivesTheMatrixExponential() {
        assertSpectrumMatches(moodys, 1e-12);
    }

    static void assertSpectrumMatches(RatingGenerator generator, double tolerance) {
        Spectrum spectrum = generator.spectrum();
        for (double clock : new double[] {0, 0.1, 7, 300}) {
            for (int from = 0; from < DEFAULT; from++) {
                assertThat(spectrum.transitions(from, clock))
                        .containsExactly(generator.transitions(clock)[from], within(tolerance));
            }
        }
    }
}
