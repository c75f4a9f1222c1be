package dev.headroom.quant.pricing.derivatives;

import org.apache.commons.numbers.gamma.Erfc;

/** The two closed forms, on present values. */
final class OptionFormulas {
    private OptionFormulas() {}

    /**
     * Bachelier's value of the right to enter a contract.
     *
     * @param value the contract's
     * @param deviation the annuity times the normal volatility times the root of the time to expiry
     */
    static double bachelier(double value, double deviation) {
        if (deviation <= 0) {
            return Math.max(value, 0);
        }
        double d = value / deviation;
        return value * cumulative(d) + deviation * Math.exp(-d * d / 2) / Math.sqrt(2 * Math.PI);
    }

    /**
     * Black's value of the right to receive one present value for another: a call or, with the two swapped, a put.
     *
     * @param deviation the lognormal volatility times the root of the time to expiry
     */
    static double black(double received, double paid, double deviation) {
        double d = Math.log(received / paid) / deviation + deviation / 2;
        return received * cumulative(d) - paid * cumulative(d - deviation);
    }

    private static double cumulative(double x) {
        return Erfc.value(-x / Math.sqrt(2)) / 2;
    }
}
