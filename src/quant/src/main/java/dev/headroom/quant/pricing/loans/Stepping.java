package dev.headroom.quant.pricing.loans;

import dev.headroom.quant.Labels;

/** How a simulation goes from one time to the next. */
public enum Stepping {
    /** Euler steps in the logarithm (Parhofer's functional Euler scheme), which keep every spread positive. */
    LOG_SPREAD,
    /** Euler steps in the level, which take a spread below zero when a step is long. */
    EULER;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
