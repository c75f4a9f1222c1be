package dev.headroom.quant.models.credit;

import dev.headroom.quant.BadInputException;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A generator's probabilities among the ratings as sums of exponentials (Martino 21), real or complex.
 *
 * <pre>exp(Λτ)ᵢⱼ = Σₖ Re(weightᵢⱼₖ exp(eigenvalueₖ τ))</pre>
 *
 * <p>A conjugate pair of eigenvalues is one term. Default is what the ratings leave of one.
 */
public final class Spectrum {
    private static final double TOLERANCE = 1e-6;

    /** Relative changes of the rows' speeds, tried in turn, that part repeated eigenvalues. */
    private static final double[] NUDGES = {0, 1e-6, 1e-5, 1e-4, 1e-3};

    private final Complex[] eigenvalues;
    private final Complex[][][] weights;
    private final Complex[][] survival;

    private Spectrum(EigenDecomposition decomposition, RealMatrix inverse) {
        int size = inverse.getRowDimension();
        RealMatrix vectors = decomposition.getV();
        int terms = 0;
        for (int k = 0; k < size; k++) {
            terms += decomposition.getImagEigenvalue(k) < 0 ? 0 : 1;
        }
        eigenvalues = new Complex[terms];
        weights = new Complex[size][size][terms];
        survival = new Complex[size][terms];
        for (int term = 0, k = 0; term < terms; term++) {
            boolean pair = decomposition.getImagEigenvalue(k) != 0;
            eigenvalues[term] = new Complex(decomposition.getRealEigenvalue(k), decomposition.getImagEigenvalue(k));
            for (int from = 0; from < size; from++) {
                // A pair's columns are the real and imaginary parts of one eigenvector.
                Complex right = new Complex(vectors.getEntry(from, k), pair ? vectors.getEntry(from, k + 1) : 0);
                survival[from][term] = Complex.ZERO;
                for (int to = 0; to < size; to++) {
                    Complex left = new Complex(inverse.getEntry(k, to), pair ? -inverse.getEntry(k + 1, to) : 0);
                    weights[from][to][term] = right.multiply(left);
                    survival[from][term] = survival[from][term].add(weights[from][to][term]);
                }
            }
            k += pair ? 2 : 1;
        }
    }

    /** Decomposes the rates among ratings, and proves the result against the matrix exponential. */
    static Spectrum of(RealMatrix rates) {
        for (double nudge : NUDGES) {
            RealMatrix nudged = rates.copy();
            int size = rates.getRowDimension();
            for (int row = 0; row < size; row++) {
                nudged.setRowVector(row, rates.getRowVector(row).mapMultiply(1 + nudge * (row - size / 2.0)));
            }
            Optional<Spectrum> spectrum = decompose(nudged).filter(candidate -> candidate.reproduces(nudged));
            if (spectrum.isPresent()) {
                return spectrum.get();
            }
        }
        throw new BadInputException("the migration matrix has no usable eigenvectors, because too many of its ratings"
                + " move at the very same rates; give each rating its own observed row");
    }

    public int terms() {
        return eigenvalues.length;
    }

    public Complex eigenvalue(int term) {
        return eigenvalues[term];
    }

    /** A term's weight in the probability of not having defaulted. */
    public Complex survivalWeight(int from, int term) {
        return survival[from][term];
    }

    /** The probabilities of each rating, then of default, after this much time on the clock. */
    public double[] transitions(int from, double clock) {
        double[] row = new double[weights.length + 1];
        for (int term = 0; term < eigenvalues.length; term++) {
            double size = Math.exp(eigenvalues[term].getReal() * clock);
            double angle = eigenvalues[term].getImaginary() * clock;
            double real = size * Math.cos(angle);
            double imaginary = size * Math.sin(angle);
            for (int to = 0; to < weights.length; to++) {
                Complex weight = weights[from][to][term];
                row[to] += weight.getReal() * real - weight.getImaginary() * imaginary;
            }
        }
        double rated = 0;
        for (int to = 0; to < weights.length; to++) {
            row[to] = Math.max(0, row[to]);
            rated += row[to];
        }
        row[weights.length] = Math.max(0, 1 - rated);
        return row;
    }

    private static Optional<Spectrum> decompose(RealMatrix rates) {
        try {
            EigenDecomposition decomposition = new EigenDecomposition(rates);
            return Matrices.inverse(decomposition.getV()).map(inverse -> new Spectrum(decomposition, inverse));
        } catch (MathArithmeticException | MathIllegalStateException e) {
            return Optional.empty();
        }
    }

    private boolean reproduces(RealMatrix rates) {
        double error = 0;
        for (double clock : new double[] {1, 30}) {
            RealMatrix exact = Matrices.exp(rates.scalarMultiply(clock));
            for (int from = 0; from < weights.length; from++) {
                double[] row = transitions(from, clock);
                for (int to = 0; to < weights.length; to++) {
                    error += Math.abs(row[to] - exact.getEntry(from, to));
                }
            }
        }
        return error < TOLERANCE;
    }
}
