package dev.headroom.quant.curve;

import dev.headroom.quant.BadInputException;

/**
 * The settings under {@code curve}.
 *
 * @param carryMonths how long a tenor that is no longer quoted is carried along with its neighbours
 */
public record CurveSettings(int carryMonths) {
    public static final CurveSettings DEFAULTS = new CurveSettings(6);

    public CurveSettings {
        BadInputException.require(carryMonths >= 0, "curve.carryMonths must be 0 or more");
    }
}
