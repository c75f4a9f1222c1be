package dev.headroom.quant.models.credit;

import static dev.headroom.quant.models.credit.MigrationMatrix.DEFAULT;
import static dev.headroom.quant.models.credit.MigrationMatrix.STATES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.NamedValues;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UserMatrixTest {
    private static RepairedMatrix repaired(double[][] rows) {
        return RepairedMatrix.of(TestMatrices.settings(CreditSettings.DEFAULTS, rows));
    }

    private static void assertValid(RatingGenerator generator, double spectrumTolerance) {
        double[] rates = generator.flattened();
        for (int from = 0; from < DEFAULT; from++) {
            assertThat(Arrays.stream(rates, from * STATES, (from + 1) * STATES).sum())
                    .isCloseTo(0, within(1e-12));
            for (int to = 0; to < STATES; to++) {
                assertThat(to == from ? 0 : rates[from * STATES + to]).isNotNegative();
            }
        }
        RatingGeneratorTest.assertSpectrumMatches(generator, spectrumTolerance);
    }

    @Test
    void complexEigenvaluesAndNegativeRatesGiveAValidGeneratorAndAWarning() {
        RepairedMatrix repaired = repaired(TestMatrices.circling());
        Spectrum spectrum = repaired.generator().spectrum();
        assertThat(IntStream.range(0, spectrum.terms()))
                .anyMatch(k -> spectrum.eigenvalue(k).getImaginary() != 0);
        assertValid(repaired.generator(), 1e-10);
        assertThat(repaired.describe(NamedValues.EMPTY).number("generatorRepair"))
                .isBetween(0.002, 0.05);
        assertThat(repaired.warnings()).singleElement().asString().contains("percentage points");
    }

    @Test
    void rowsThatSumTo999AreRescaledAndThatIsReported() {
        double[][] rows = MigrationMatrix.MOODYS.toArray();
        rows[2] = Arrays.stream(rows[2]).map(p -> 0.999 * p).toArray();
        RepairedMatrix repaired = repaired(rows);
        assertThat(repaired.describe(NamedValues.EMPTY).number("matrixRescaling"))
                .isCloseTo(0.001, within(1e-12));
        assertThat(repaired.generator().flattened())
                .containsExactly(RatingGenerator.of(MigrationMatrix.MOODYS).flattened(), within(1e-12));
    }

    @Test
    void aNegativeEigenvalueStillGivesAGenerator() {
        double[][] rows = MigrationMatrix.MOODYS.toArray();
        rows[6] = new double[] {0, 0, 0, 0, 0, 0.1, 0.1, 0.7, 0.1};
        rows[7] = new double[] {0, 0, 0, 0, 0, 0, 0.6, 0.1, 0.3};
        assertValid(repaired(rows).generator(), 1e-10);
        assertThat(repaired(rows).warnings()).isNotEmpty();
    }

    @Test
    void aRepeatedEigenvalueIsParted() {
        double[][] rows = new double[STATES][STATES];
        for (int from = 0; from < DEFAULT; from++) {
            rows[from][from + 1] = 0.05 * Math.max(1, from);
            rows[from][from] = 1 - rows[from][from + 1];
        }
        assertValid(repaired(rows).generator(), 1e-4);
    }

    @Test
    void aLadderOfEqualStepsIsRefusedWithTheRemedy() {
        double[][] rows = new double[STATES][STATES];
        for (int from = 0; from < DEFAULT; from++) {
            rows[from][from] = 0.9;
            rows[from][from + 1] = 0.1;
        }
        assertThatThrownBy(() -> repaired(rows).generator().spectrum())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("its own observed row");
    }

    @Test
    void ratingsThatTheMatrixLacksDefaultAsTheirNeighbourDoes() {
        double[][] rows = MigrationMatrix.MOODYS.toArray();
        for (double[] row : rows) {
            row[6] = 0;
            row[7] = 0;
        }
        rows[6] = new double[STATES];
        rows[7] = new double[STATES];
        RepairedMatrix repaired = repaired(rows);
        assertValid(repaired.generator(), 1e-6);
        double[][] fiveYears = repaired.generator().transitions(5);
        assertThat(fiveYears[7][DEFAULT]).isCloseTo(fiveYears[5][DEFAULT], within(1e-12));
        assertThat(repaired.warnings()).anyMatch(warning -> warning.contains("no CC row"));
    }

    @Property(tries = 50, seed = "1")
    void anySparseMatrixGivesAValidGenerator(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] rows = new double[STATES][STATES];
        for (int from = 0; from < DEFAULT; from++) {
            Arrays.setAll(rows[from], to -> to == DEFAULT || random.nextBoolean() ? 0.06 * random.nextDouble() : 0);
            rows[from][from] += 1 - Arrays.stream(rows[from]).sum();
        }
        assertValid(repaired(rows).generator(), 1e-5);
    }

    @Test
    void percentagesAGeneratorAndAMissingRowAreRefused() {
        double[][] rows = MigrationMatrix.MOODYS.toArray();
        rows[1] = Arrays.stream(rows[1]).map(p -> 100 * p).toArray();
        assertThatThrownBy(() -> repaired(rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("AA row sums");
        rows[1] = new double[] {0.01, -0.11, 0.1, 0, 0, 0, 0, 0, 0};
        assertThatThrownBy(() -> repaired(rows)).hasMessageContaining("not a generator");
        rows[1] = new double[STATES];
        assertThatThrownBy(() -> repaired(rows)).hasMessageContaining("moves to AA but no row");
    }
}
