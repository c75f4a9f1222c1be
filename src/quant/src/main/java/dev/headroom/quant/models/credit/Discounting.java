package dev.headroom.quant.models.credit;

/** The exponential of a change in spread across paths, as arithmetic that the compiler vectorises. */
public final class Discounting {
    /** An exponent beyond ±20 is taken as that, since the polynomial would turn or overflow. */
    private static final float LIMIT = 20f / 16;

    private Discounting() {}

    /**
     * Multiplies each value by exp(-exponent), as the sixteenth power of a quartic. The error is within 3e-6 for
     * exponents below one, and within 2e-4 of the result up to four.
     */
    public static void discount(float[] values, float[] exponents) {
        for (int path = 0; path < exponents.length; path++) {
            float x = Math.max(-LIMIT, Math.min(LIMIT, exponents[path] * (-1f / 16)));
            float power = 1 + x * (1 + x * (1f / 2 + x * (1f / 6 + x * (1f / 24))));
            power *= power;
            power *= power;
            power *= power;
            values[path] *= power * power;
        }
    }
}
