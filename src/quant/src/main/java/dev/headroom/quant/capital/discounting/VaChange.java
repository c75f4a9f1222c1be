package dev.headroom.quant.capital.discounting;

/**
 * What a sensitivity does to the volatility adjustment.
 *
 * @param kept the share of it that stays
 * @param widening of every spread, which it follows if it moves with spreads
 */
public record VaChange(double kept, double widening) {
    public static final VaChange NONE = new VaChange(1, 0);
    public static final VaChange REMOVED = new VaChange(0, 0);
}
