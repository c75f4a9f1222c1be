package dev.headroom.quant.models.volatility;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.market.VolatilityQuote;
import java.util.stream.DoubleStream;

/**
 * The settings under {@code volatility}. Each kind's number is its prior: the standard deviation of a year's change in
 * the logarithm of its implied volatilities.
 *
 * @param priorMonths how many months of history weigh as much as the prior
 */
public record VolatilitySettings(double swaption, double cap, double equity, int priorMonths) {
    public static final VolatilitySettings DEFAULTS = new VolatilitySettings(0.18, 0.2, 0.22, 120);

    public VolatilitySettings {
        require(
                DoubleStream.of(swaption, cap, equity).allMatch(prior -> prior >= 0 && prior <= 1),
                "volatility.swaption, volatility.cap and volatility.equity must be decimals from 0 to 1, such as 0.2");
        require(priorMonths >= 1, "volatility.priorMonths is %d; it must be 1 or more", priorMonths);
    }

    double prior(VolatilityQuote.Kind kind) {
        return switch (kind) {
            case SWAPTION -> swaption;
            case CAP -> cap;
            case EQUITY -> equity;
        };
    }
}
