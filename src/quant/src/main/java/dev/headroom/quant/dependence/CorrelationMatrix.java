package dev.headroom.quant.dependence;

import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.FactorId;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Correlations as a square array, in the order of some factors. */
public final class CorrelationMatrix {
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

    /** V f(D) Vᵀ of a symmetric matrix V D Vᵀ, symmetric to the last digit. */
    static double[][] onEigenvalues(double[][] symmetric, DoubleUnaryOperator function) {
        int size = symmetric.length;
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(symmetric));
        double[][] result = new double[size][size];
        for (int k = 0; k < size; k++) {
            double value = function.applyAsDouble(eigen.getRealEigenvalue(k));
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
