package dev.headroom.quant.dependence;

import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.FactorId;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Correlations as a square array, in the order of some factors. */
public final class CorrelationMatrix {
    private static final int MOST_ROUNDS = 100;
    private static final double ROUNDING = 1e-12;
    private static final double CLOSE_ENOUGH = 1e-5;

    private CorrelationMatrix() {}

    /** Zero for a pair without a correlation. */
    public static double[][] of(List<FactorId> factors, List<Correlation> correlations) {
        double[][] matrix = new double[factors.size()][factors.size()];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] = 1;
        }
        for (Correlation pair : correlations) {
            int i = factors.indexOf(pair.first());
            int j = factors.indexOf(pair.second());
            if (i >= 0 && j >= 0) {
                matrix[i][j] = pair.value();
                matrix[j][i] = pair.value();
            }
        }
        return matrix;
    }

    /**
     * The nearest valid correlation matrix that keeps some entries, by Higham's (2002) alternating projections. If no
     * valid matrix keeps them all, they give way.
     *
     * @param held the entries to keep, with the diagonal
     */
    static double[][] repaired(double[][] wanted, boolean[][] held) {
        int size = wanted.length;
        double[][] target = wanted;
        double[][] valid = wanted;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            valid = onEigenvalues(target, value -> Math.max(value, 0));
            double gap = 0;
            double[][] next = new double[size][size];
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    // With Dykstra's correction, only the held entries change from one round to the next.
                    double missed = held[i][j] ? wanted[i][j] - valid[i][j] : 0;
                    next[i][j] = target[i][j] + missed;
                    gap = Math.max(gap, Math.abs(missed));
                }
            }
            if (round == 0 && gap < ROUNDING) {
                return wanted;
            }
            if (gap < CLOSE_ENOUGH) {
                break;
            }
            target = next;
        }
        return withUnitDiagonal(valid);
    }

    private static double[][] withUnitDiagonal(double[][] matrix) {
        double[][] scaled = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                scaled[i][j] = i == j ? 1 : matrix[i][j] / Math.sqrt(matrix[i][i] * matrix[j][j]);
            }
        }
        return scaled;
    }

    /** V f(D) Vᵀ of a symmetric matrix V D Vᵀ, symmetric to the last digit. */
    static double[][] onEigenvalues(double[][] symmetric, DoubleUnaryOperator function) {
        int size = symmetric.length;
        // Adding the identity keeps the eigenvectors, and spares the iteration a cluster of eigenvalues at zero.
        EigenDecomposition eigen = new EigenDecomposition(
                MatrixUtils.createRealMatrix(symmetric).add(MatrixUtils.createRealIdentityMatrix(size)));
        double[][] result = new double[size][size];
        for (int k = 0; k < size; k++) {
            double value = function.applyAsDouble(eigen.getRealEigenvalue(k) - 1);
            double[] vector = eigen.getEigenvector(k).toArray();
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    result[i][j] += value * (vector[i] * vector[j]);
                }
            }
        }
        return result;
    }
}
