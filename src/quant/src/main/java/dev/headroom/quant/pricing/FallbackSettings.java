package dev.headroom.quant.pricing;

import static dev.headroom.quant.BadInputException.require;

/**
 * The settings under {@code fallback}, which stand in for market data that a bond needs and the files lack.
 *
 * @param inflation a year, continuously compounded; the nominal curve less this stands in for a real curve
 * @param rateVolatility the normal volatility of rates for callable bonds, with neither swaptions nor a rate model
 */
public record FallbackSettings(double inflation, double rateVolatility) {
    public static final FallbackSettings DEFAULTS = new FallbackSettings(0.02, 0.008);

    public FallbackSettings {
        require(Math.abs(inflation) < 0.5, "fallback.inflation is %s; it must be a decimal such as 0.02", inflation);
        require(
                rateVolatility > 0 && rateVolatility < 0.2,
                "fallback.rateVolatility is %s; it must be a decimal above 0 and below 0.2, such as 0.008",
                rateVolatility);
    }
}
