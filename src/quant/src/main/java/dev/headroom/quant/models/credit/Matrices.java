package dev.headroom.quant.models.credit;

import java.util.Optional;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The exponential and logarithm of a small matrix, which Commons Math lacks. Neither needs eigenvectors. */
final class Matrices {
    private static final double SMALL_NORM = 0.25;
    private static final int SERIES_TERMS = 28;
    private static final int MOST_ITERATIONS = 40;

    private Matrices() {}

    /** Scaling and squaring of the Taylor series. */
    static RealMatrix exp(RealMatrix matrix) {
        int halvings = Math.max(0, Math.getExponent(matrix.getNorm() / SMALL_NORM) + 1);
        RealMatrix small = matrix.scalarMultiply(Math.scalb(1.0, -halvings));
        RealMatrix term = identity(matrix);
        RealMatrix sum = term;
        for (int k = 1; k <= SERIES_TERMS / 2; k++) {
            term = term.multiply(small).scalarMultiply(1.0 / k);
            sum = sum.add(term);
        }
        for (int i = 0; i < halvings; i++) {
            sum = sum.multiply(sum);
        }
        return sum;
    }

    /** The principal logarithm by repeated square roots; there is none when an eigenvalue is zero or negative. */
    static Optional<RealMatrix> log(RealMatrix matrix) {
        RealMatrix identity = identity(matrix);
        RealMatrix root = matrix;
        int roots = 0;
        for (; root.subtract(identity).getNorm() > SMALL_NORM; roots++) {
            Optional<RealMatrix> next = squareRoot(root);
            if (next.isEmpty() || roots == MOST_ITERATIONS) {
                return Optional.empty();
            }
            root = next.get();
        }
        RealMatrix deficit = identity.subtract(root);
        RealMatrix power = deficit;
        RealMatrix sum = deficit;
        for (int k = 2; k <= SERIES_TERMS; k++) {
            power = power.multiply(deficit);
            sum = sum.add(power.scalarMultiply(1.0 / k));
        }
        return Optional.of(sum.scalarMultiply(-Math.scalb(1.0, roots)));
    }

    static Optional<RealMatrix> inverse(RealMatrix matrix) {
        DecompositionSolver solver = new LUDecomposition(matrix).getSolver();
        return solver.isNonSingular() ? Optional.of(solver.getInverse()) : Optional.empty();
    }

    /** The iteration of Denman and Beavers (1976). */
    private static Optional<RealMatrix> squareRoot(RealMatrix matrix) {
        RealMatrix root = matrix;
        RealMatrix inverseRoot = identity(matrix);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            Optional<RealMatrix> ofRoot = inverse(root);
            Optional<RealMatrix> ofInverseRoot = inverse(inverseRoot);
            if (ofRoot.isEmpty() || ofInverseRoot.isEmpty()) {
                break;
            }
            root = root.add(ofInverseRoot.get()).scalarMultiply(0.5);
            inverseRoot = inverseRoot.add(ofRoot.get()).scalarMultiply(0.5);
            if (root.multiply(root).subtract(matrix).getNorm() < 1e-13) {
                return Optional.of(root);
            }
        }
        return Optional.empty();
    }

    private static RealMatrix identity(RealMatrix like) {
        return MatrixUtils.createRealIdentityMatrix(like.getRowDimension());
    }
}
