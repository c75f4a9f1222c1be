package dev.headroom.quant.dependence;

import dev.headroom.quant.factor.CommonTail;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * {@link CommonTail} multipliers of which more are large than should be, with the weights that make up for it.
 *
 * <pre>density(m) ∝ true density(m) × (c + √Φ(−3.12 / m)),   weight = true density / density</pre>
 *
 * <p>The root is the density that best estimates the 99.5% quantile of the multiplier times any normal number. The
 * constant c keeps enough calm scenarios for the risks that do not depend on the multiplier.
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read these in place.
record OversampledTail(float[] multipliers, float[] weights) {
    /** The 99.5% point of a Student-t number with unit variance. */
    private static final double QUANTILE = 3.12;

    private static final double CALM_SHARE = 0.012;

    // The root of the chi-square number is cut into cells, within which it is taken as uniform.
    private static final int CELLS = 1024;
    private static final double CELL_WIDTH = 7.0 / CELLS;

    private static final double[] SAMPLED_BELOW = new double[CELLS + 1];
    private static final double[] WEIGHTS = new double[CELLS];

    static {
        double below = 0;
        double[] boosts = new double[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            double end = (cell + 1) * CELL_WIDTH;
            double upTo = RegularizedGamma.P.value(CommonTail.DEGREES / 2.0, end * end / 2);
            boosts[cell] =
                    CALM_SHARE + Math.sqrt(Erfc.value(QUANTILE / multiplier(end - CELL_WIDTH / 2) / Math.sqrt(2)) / 2);
            SAMPLED_BELOW[cell + 1] = SAMPLED_BELOW[cell] + (upTo - below) * boosts[cell];
            below = upTo;
        }
        double total = SAMPLED_BELOW[CELLS];
        Arrays.setAll(WEIGHTS, cell -> total / boosts[cell]);
        Arrays.setAll(SAMPLED_BELOW, edge -> SAMPLED_BELOW[edge] / total);
    }

    /** From uniform numbers. The weights are those of the first so many paths, and average one. */
    static OversampledTail of(double[] uniforms, int paths) {
        float[] multipliers = new float[uniforms.length];
        double[] raw = new double[uniforms.length];
        for (int path = 0; path < uniforms.length; path++) {
            int found = Arrays.binarySearch(SAMPLED_BELOW, uniforms[path]);
            int cell = found >= 0 ? found : -found - 2;
            double within = (uniforms[path] - SAMPLED_BELOW[cell]) / (SAMPLED_BELOW[cell + 1] - SAMPLED_BELOW[cell]);
            multipliers[path] = (float) multiplier((cell + within) * CELL_WIDTH);
            raw[path] = WEIGHTS[cell];
        }
        double mean = Arrays.stream(raw, 0, paths).sum() / paths;
        float[] weights = new float[paths];
        for (int path = 0; path < paths; path++) {
            weights[path] = (float) (raw[path] / mean);
        }
        return new OversampledTail(multipliers, weights);
    }

    private static double multiplier(double rootOfChiSquare) {
        return Math.min(Math.sqrt(CommonTail.DEGREES - 2.0) / rootOfChiSquare, CommonTail.LARGEST_MULTIPLIER);
    }
}
