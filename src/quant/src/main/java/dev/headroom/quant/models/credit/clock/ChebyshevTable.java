package dev.headroom.quant.models.credit.clock;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * Several smooth functions of one non-negative factor, as Chebyshev series that are summed across paths.
 *
 * <p>The series are in z / (z + range/4), which suits sums of decaying exponentials, and each stops where its terms
 * fall below single precision. A path beyond the range takes the functions themselves. Immutable.
 */
final class ChebyshevTable {
    private static final int NODES = 24;
    private static final double NEGLIGIBLE = 2e-7;

    /** The most that the last two terms of a converged series may add up to. */
    private static final double TAIL = 2e-6;

    private static final int MOST_HALVINGS = 30;

    /** Terms added in one pass over the paths. */
    private static final int PASS = 4;

    private static final double[][] COSINES = cosines();

    private final DoubleFunction<double[]> functions;
    private final float range;
    private final float[] constants;
    private final float[][] coefficients;
    private final int degree;

    /** Covers the wanted range, or as much of it as the series converge on. */
    ChebyshevTable(double wanted, DoubleFunction<double[]> functions) {
        this.functions = functions;
        float covered = (float) wanted;
        float[][] series = series(covered, functions);
        for (int halving = 0; halving < MOST_HALVINGS && !converged(series); halving++) {
            covered /= 2;
            series = series(covered, functions);
        }
        range = covered;
        constants = new float[series.length];
        coefficients = new float[series.length][];
        int highest = PASS;
        for (int function = 0; function < series.length; function++) {
            int last = NODES - 1;
            while (last > 1 && Math.abs(series[function][last]) <= NEGLIGIBLE) {
                last--;
            }
            constants[function] = series[function][0] / 2;
            coefficients[function] = Arrays.copyOfRange(series[function], 1, 1 + (last + PASS - 1) / PASS * PASS);
            highest = Math.max(highest, coefficients[function].length);
        }
        degree = highest;
    }

    private static float[][] series(float range, DoubleFunction<double[]> functions) {
        double[][] values = new double[NODES][];
        for (int node = 0; node < NODES; node++) {
            double share = (COSINES[1][node] + 1) / 2.5;
            values[node] = functions.apply(range / 4 * share / (1 - share));
        }
        float[][] series = new float[values[0].length][NODES];
        for (int function = 0; function < series.length; function++) {
            for (int k = 0; k < NODES; k++) {
                double sum = 0;
                for (int node = 0; node < NODES; node++) {
                    sum += values[node][function] * COSINES[k][node];
                }
                series[function][k] = (float) (2 * sum / NODES);
            }
        }
        return series;
    }

    private static boolean converged(float[][] series) {
        return Arrays.stream(series).allMatch(terms -> Math.abs(terms[NODES - 1]) + Math.abs(terms[NODES - 2]) < TAIL);
    }

    /** Fills, by function and path, the values at each path's factor. */
    void fill(float[] factor, float[][] values) {
        float[][] basis = basis(factor);
        for (int function = 0; function < constants.length; function++) {
            float[] sum = values[function];
            Arrays.fill(sum, 0, factor.length, constants[function]);
            for (int k = 0; k < coefficients[function].length; k += PASS) {
                addTerms(sum, basis, coefficients[function], k);
            }
        }
        for (int path = 0; path < factor.length; path++) {
            if (factor[path] > range) {
                double[] exact = functions.apply(factor[path]);
                for (int function = 0; function < exact.length; function++) {
                    values[function][path] = (float) exact[function];
                }
            }
        }
    }

    /** The polynomials T₁, T₂, ... by path. */
    private float[][] basis(float[] factor) {
        float[][] basis = new float[degree][factor.length];
        float[] first = basis[0];
        float[] second = basis[1];
        float knee = range / 4;
        for (int path = 0; path < first.length; path++) {
            float x = 2.5f * factor[path] / (factor[path] + knee) - 1;
            first[path] = x;
            second[path] = 2 * x * x - 1;
        }
        for (int k = 2; k < degree; k++) {
            recur(basis[k], first, basis[k - 1], basis[k - 2]);
        }
        return basis;
    }

    private static void recur(float[] next, float[] x, float[] last, float[] before) {
        for (int path = 0; path < next.length; path++) {
            next[path] = 2 * x[path] * last[path] - before[path];
        }
    }

    private static void addTerms(float[] sum, float[][] basis, float[] series, int k) {
        float[] t0 = basis[k];
        float[] t1 = basis[k + 1];
        float[] t2 = basis[k + 2];
        float[] t3 = basis[k + 3];
        float c0 = series[k];
        float c1 = series[k + 1];
        float c2 = series[k + 2];
        float c3 = series[k + 3];
        for (int path = 0; path < t0.length; path++) {
            sum[path] += c0 * t0[path] + c1 * t1[path] + c2 * t2[path] + c3 * t3[path];
        }
    }

    private static double[][] cosines() {
        double[][] cosines = new double[NODES][NODES];
        for (int k = 0; k < NODES; k++) {
            for (int node = 0; node < NODES; node++) {
                cosines[k][node] = Math.cos(Math.PI * k * (node + 0.5) / NODES);
            }
        }
        return cosines;
    }
}
