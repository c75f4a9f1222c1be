package dev.headroom.quant.market.history;

import dev.headroom.quant.BadInputException;

/** The history is still too short for a figure. In a stream this is a state to wait out, not a fault. */
public final class WarmingUpException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public WarmingUpException(String message) {
        super(message);
    }
}
