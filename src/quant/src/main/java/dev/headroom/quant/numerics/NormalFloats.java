package dev.headroom.quant.numerics;

/**
 * The standard normal distribution on whole arrays of paths, under the rules of {@link Floats}.
 *
 * <p>Both functions are the −16th power of a polynomial, as in Abramowitz and Stegun 26.2.19, and so need no
 * exponential. In single precision they are within 2e-6.
 */
public final class NormalFloats {
    /** Further out, both tails are 0 to single precision, and the powers would reach the slow subnormal numbers. */
    private static final float FARTHEST = 8;

    private static final float DENSITY_AT_ZERO = 0.3989423f;
    private static final float[] TAIL = {0.049867347f, 0.021141006f, 0.0032776264f, 3.80036e-5f, 4.88906e-5f, 5.383e-6f
    };

    /** A minimax fit to φ(x) − x Φ(−x), within 5e-8. */
    private static final float[] EXCESS = {
        0.0783319f, 0.020907706f, 0.0033187608f, 2.5137272e-4f, 1.9154368e-5f, 8.620397e-6f
    };

    private NormalFloats() {}

    /** Sets {@code result = Φ(values)}. The two arrays must differ. */
    public static void cumulative(float[] values, float[] result) {
        decay(TAIL, values, result);
        for (int i = 0; i < result.length; i++) {
            result[i] = 0.5f + (0.5f - 0.5f * result[i]) * values[i] / (Math.abs(values[i]) + Float.MIN_NORMAL);
        }
    }

    /**
     * Sets {@code result} to the mean of max(X, 0), where X is normal. The result must be an array of its own.
     *
     * @param deviations above 0
     */
    public static void positivePart(float[] means, float[] deviations, float[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = means[i] / deviations[i];
        }
        decay(EXCESS, result, result);
        for (int i = 0; i < result.length; i++) {
            result[i] = 0.5f * (means[i] + Math.abs(means[i])) + DENSITY_AT_ZERO * deviations[i] * result[i];
        }
    }

    private static void decay(float[] coefficients, float[] values, float[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = Math.min(Math.abs(values[i]), FARTHEST);
        }
        float c1 = coefficients[0];
        float c2 = coefficients[1];
        float c3 = coefficients[2];
        float c4 = coefficients[3];
        float c5 = coefficients[4];
        float c6 = coefficients[5];
        for (int i = 0; i < result.length; i++) {
            float x = result[i];
            float y = 1 / (1 + x * (c1 + x * (c2 + x * (c3 + x * (c4 + x * (c5 + x * c6))))));
            y *= y;
            y *= y;
            y *= y;
            result[i] = y * y;
        }
    }
}
