package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.numerics.Floats;

/**
 * Spread moves in proportion to the spread: duration times spread (Ben Dor and others, 2007), with a heavy tail.
 *
 * <pre>
 * x = base × maturity × (e^w − 1),   w = drift × horizon + volatility × √horizon × a Student-t shock
 * price ratio = 1 − L (1 − e^(−x/L)) for a rise,   e^(−x) for a fall
 * </pre>
 *
 * <p>Corporate spreads have no drift, because mean reversion cannot be counted on in the tail. The ratio is e^(−x) for small moves, but
 * a rise never takes more than the share L of a price: a bond that has fallen that far trades on its recovery.
 *
 * @param volatility the deviation of w after one year
 * @param skew raises the deviation of a rise by this share, and lowers that of a fall
 * @param largestLoss L
 * @param gradual false for a ratio that is e^(−x) all the way down to 1 − L, and stops there
 */
public record Widening(double drift, double volatility, double skew, double largestLoss, boolean gradual) {
    /** e^w − 1 for a shock of unit variance. */
    public double change(double shock, double years) {
        return Math.expm1(drift * years + volatility * Math.sqrt(years) * (shock + skew * Math.abs(shock)));
    }

    /** The price ratio for one exponent x. */
    public double priceRatio(double exponent) {
        return gradual && exponent > 0
                ? 1 + largestLoss * Math.expm1(-exponent / largestLoss)
                : Math.max(Math.exp(-exponent), 1 - largestLoss);
    }

    /** Fills, by path, the price ratio less one, from the changes and a base times a maturity for each direction. */
    void priceChanges(float[] changes, double rise, double fall, float[] result) {
        twoSided(changes, gradual ? rise / largestLoss : rise, fall, result);
        Floats.expm1(-1, result, result);
        if (gradual) {
            twoSided(result, 1, largestLoss, result);
            return;
        }
        float lowest = (float) -largestLoss;
        for (int path = 0; path < result.length; path++) {
            result[path] = Math.max(result[path], lowest);
        }
    }

    /** Positive values times one size and negative ones times the other, without a branch. */
    private static void twoSided(float[] values, double positive, double negative, float[] result) {
        float up = (float) (positive / 2);
        float down = (float) (negative / 2);
        for (int path = 0; path < result.length; path++) {
            float size = Math.abs(values[path]);
            result[path] = up * (values[path] + size) + down * (values[path] - size);
        }
    }
}
