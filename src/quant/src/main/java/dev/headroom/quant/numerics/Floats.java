package dev.headroom.quant.numerics;

/**
 * Arithmetic on whole arrays of paths, in loops that the JIT compiler turns into vector instructions.
 *
 * <p>Only operations that IEEE 754 rounds exactly are used, so the digits are the same interpreted or compiled and at
 * any vector width. Each loop is small because the compiler does not vectorise large ones. The result's array sets the
 * length, and may be one of the arguments.
 */
public final class Floats {
    /** An exponent beyond plus or minus this is taken as this. */
    public static final float LARGEST_EXPONENT = 16;

    private static final float LOWEST_BY_SERIES = -0.5f;
    private static final float HIGHEST_BY_SERIES = 1;

    private Floats() {}

    /** Sets {@code result = factor * values}. */
    public static void scale(float factor, float[] values, float[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = factor * values[i];
        }
    }

    /** Adds {@code factor * values} to the sum. */
    public static void addScaled(float factor, float[] values, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    /** Sets {@code result = left * right}. */
    public static void multiply(float[] left, float[] right, float[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = left[i] * right[i];
        }
    }

    /**
     * Sets {@code result = exp(factor * values) - 1}, within a relative 2e-6 for exponents up to 4 and 2e-4 up to 16.
     *
     * <p>A Taylor polynomial gives y = exp(x / 16) - 1, and y(2 + y) doubles the exponent without cancellation.
     */
    public static void expm1(float factor, float[] values, float[] result) {
        float reduced = factor / LARGEST_EXPONENT;
        for (int i = 0; i < result.length; i++) {
            result[i] = Math.max(-1f, Math.min(1f, reduced * values[i]));
        }
        for (int i = 0; i < result.length; i++) {
            float x = result[i];
            float high = 1f / 120 + x * (1f / 720 + x * (1f / 5040 + x * (1f / 40320)));
            float y = x + x * x * (0.5f + x * (1f / 6 + x * (1f / 24 + x * high)));
            y *= 2 + y;
            y *= 2 + y;
            y *= 2 + y;
            result[i] = y * (2 + y);
        }
    }

    /**
     * Sets {@code result = ln(1 + values)}, within a relative 1e-6. The two arrays must differ.
     *
     * <p>From -0.5 to 1 this is the series of 2 atanh(x / (2 + x)); other values take the slow path.
     */
    public static void log1p(float[] values, float[] result) {
        for (int i = 0; i < result.length; i++) {
            float z = values[i] / (2 + values[i]);
            float s = z * z;
            result[i] = z * (2 + s * (2f / 3 + s * (2f / 5 + s * (2f / 7 + s * (2f / 9 + s * (2f / 11))))));
        }
        for (int i = 0; i < result.length; i++) {
            if (values[i] < LOWEST_BY_SERIES || values[i] > HIGHEST_BY_SERIES) {
                result[i] = (float) StrictMath.log1p(values[i]);
            }
        }
    }
}
