package dev.headroom.quant.capital;

import dev.headroom.quant.BadInputException;

/**
 * The settings under {@code capital}.
 *
 * @param rollingWindowDays the trailing window of the rolling figures, in calendar days
 */
public record CapitalSettings(int rollingWindowDays) {
    public static final CapitalSettings DEFAULTS = new CapitalSettings(365);

    public CapitalSettings {
        BadInputException.require(
                rollingWindowDays >= 1 && rollingWindowDays <= 3660,
                "capital.rollingWindowDays must be from 1 to 3660");
    }
}
