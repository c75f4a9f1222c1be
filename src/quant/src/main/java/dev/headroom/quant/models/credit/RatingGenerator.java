package dev.headroom.quant.models.credit;

import static dev.headroom.quant.models.credit.MigrationMatrix.DEFAULT;
import static dev.headroom.quant.models.credit.MigrationMatrix.STATES;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The yearly rates Λ of moving between ratings: none negative off the diagonal, and each row summing to zero.
 *
 * <pre>P(t) = exp(Λt)</pre>
 */
public final class RatingGenerator {
    private final RealMatrix rates;

    private RatingGenerator(RealMatrix rates) {
        this.rates = rates;
    }

    /**
     * The matrix's logarithm with each row projected onto valid rows (Kreinin and Sidelnikova, 2001). A matrix with
     * no real logarithm starts from P - I instead. A rating that the matrix lacks leaves at its stand-in's rates.
     */
    public static RatingGenerator of(MigrationMatrix matrix) {
        RealMatrix annual = MatrixUtils.createRealMatrix(matrix.toArray());
        RealMatrix logarithm =
                Matrices.log(annual).orElseGet(() -> annual.subtract(MatrixUtils.createRealIdentityMatrix(STATES)));
        double[][] rows = new double[STATES][STATES];
        for (int from = 0; from < DEFAULT; from++) {
            rows[from] = project(logarithm.getRow(from), from);
        }
        for (int from = 0; from < DEFAULT; from++) {
            int standIn = matrix.standIn(from);
            if (standIn != from) {
                rows[from] = rows[standIn].clone();
                rows[from][standIn] = 0;
                rows[from][from] = rows[standIn][standIn];
            }
        }
        return new RatingGenerator(MatrixUtils.createRealMatrix(rows));
    }

    /** The inverse of {@link #flattened}. */
    public static RatingGenerator ofFlattened(double[] rates) {
        double[][] rows = new double[STATES][STATES];
        for (int from = 0; from < DEFAULT; from++) {
            rows[from] = Arrays.copyOfRange(rates, from * STATES, (from + 1) * STATES);
        }
        return new RatingGenerator(MatrixUtils.createRealMatrix(rows));
    }

    /** The ratings' rows, one after another. */
    public double[] flattened() {
        return Arrays.stream(rates.getData(), 0, DEFAULT)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The probabilities, by origin and destination, after this much time on the rating clock. */
    public double[][] transitions(double years) {
        return Matrices.exp(rates.scalarMultiply(years)).getData();
    }

    /** The size of the repair: the largest change that this generator makes to a one-year probability. */
    double distanceFrom(MigrationMatrix matrix) {
        double[][] wanted = matrix.toArray();
        double[][] reached = transitions(1);
        double largest = 0;
        for (int from = 0; from < DEFAULT; from++) {
            for (int to = 0; to < STATES && matrix.has(from); to++) {
                largest = Math.max(largest, Math.abs(reached[from][to] - wanted[from][to]));
            }
        }
        return largest;
    }

    public Spectrum spectrum() {
        return Spectrum.of(rates.getSubMatrix(0, DEFAULT - 1, 0, DEFAULT - 1));
    }

    /** The nearest valid row in the Euclidean norm: a common shift, with negative rates held at zero. */
    private static double[] project(double[] row, int diagonal) {
        boolean[] held = new boolean[STATES];
        double shift;
        boolean changed;
        do {
            double sum = 0;
            int free = 0;
            for (int to = 0; to < STATES; to++) {
                sum += held[to] ? 0 : row[to];
                free += held[to] ? 0 : 1;
            }
            shift = sum / free;
            changed = false;
            for (int to = 0; to < STATES; to++) {
                if (to != diagonal && !held[to] && row[to] < shift) {
                    held[to] = true;
                    changed = true;
                }
            }
        } while (changed);
        double[] projected = new double[STATES];
        for (int to = 0; to < STATES; to++) {
            projected[to] = held[to] ? 0 : row[to] - shift;
        }
        return projected;
    }
}
