package dev.headroom.quant.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.Observations;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class DependenceTest {
    private static final FactorId ONE = FactorId.rates("EUR");
    private static final FactorId OTHER = FactorId.rates("USD");

    @Test
    void highamsExampleIsRepairedAsHePrintsIt() {
        // Higham (2002), section 4.
        double[][] repaired = CorrelationMatrix.repaired(new double[][] {{1, 1, 0}, {1, 1, 1}, {0, 1, 1}}, diagonal(3));

        assertThat(repaired[0]).containsExactly(new double[] {1, 0.7607, 0.1573}, within(1e-4));
        assertThat(repaired[1]).containsExactly(new double[] {0.7607, 1, 0.7607}, within(1e-4));
    }

    @Test
    void aHeldEntryStaysWhileTheOthersGiveWay() {
        boolean[][] held = diagonal(3);
        held[0][2] = true;
        held[2][0] = true;

        double[][] repaired =
                CorrelationMatrix.repaired(new double[][] {{1, 0.9, 0}, {0.9, 1, 0.9}, {0, 0.9, 1}}, held);

        assertThat(repaired[0]).containsExactly(new double[] {1, Math.sqrt(0.5), 0}, within(1e-3));
    }

    @Property(tries = 60, seed = "3")
    void anyMatrixIsRepairedToAValidOneWhoseRootGivesItBack(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int size) {
        Random random = new Random(seed);
        double[][] wanted = new double[size][size];
        for (int i = 0; i < size; i++) {
            wanted[i][i] = 1;
            for (int j = 0; j < i; j++) {
                wanted[i][j] = random.nextInt(9) / 4.0 - 1;
                wanted[j][i] = wanted[i][j];
            }
        }

        RealMatrix repaired = MatrixUtils.createRealMatrix(CorrelationMatrix.repaired(wanted, diagonal(size)));
        RealMatrix root = MatrixUtils.createRealMatrix(JointDrivers.root(repaired.getData()));

        assertThat(root.multiply(root.transpose()).subtract(repaired).getNorm()).isLessThan(1e-6);
        assertThat(repaired.getTrace()).isCloseTo(size, within(1e-9));
    }

    @Test
    void aLongCommonHistoryOutweighsThePriorAndNoneLeavesIt() {
        Random random = new Random(5);
        double[] first = new double[6000];
        double[] second = new double[first.length];
        for (int month = 1; month < first.length; month++) {
            double shock = random.nextGaussian();
            first[month] = first[month - 1] + shock;
            second[month] = second[month - 1] - 0.6 * shock + 0.8 * random.nextGaussian();
        }

        assertThat(correlation(fit(ONE, first, 0), fit(OTHER, second, 0))).isCloseTo(-0.6, within(0.05));
        assertThat(correlation(fit(ONE, first, 0), fit(OTHER, second, first.length)))
                .isEqualTo(0.6);
    }

    @Test
    void ratesNeverHedgeSpreadsWhateverTheirHistory() {
        double[] walk = new Random(1).doubles(200).toArray();

        assertThat(correlation(fit(ONE, walk, 0), fit(FactorId.credit("USD"), walk, 0)))
                .isZero();
    }

    private static double correlation(FactorFit... fits) {
        return Dependence.of(List.of(fits), Settings.DEFAULTS)
                .correlations()
                .get(0)
                .value();
    }

    private static FactorFit fit(FactorId factor, double[] monthly, int firstMonth) {
        SortedMap<LocalDate, Double> values = new TreeMap<>();
        for (int month = 0; month < monthly.length; month++) {
            values.put(
                    YearMonth.of(1000, 1).plusMonths((long) firstMonth + month).atEndOfMonth(), monthly[month]);
        }
        ModelFit none = new ModelFit("none", NamedValues.EMPTY, NamedValues.EMPTY, NamedValues.EMPTY, List.of());
        return FactorFit.of(factor, null, none).withHistory(Observations.of(values));
    }

    private static boolean[][] diagonal(int size) {
        boolean[][] held = new boolean[size][size];
        for (int i = 0; i < size; i++) {
            held[i][i] = true;
        }
        return held;
    }
}
