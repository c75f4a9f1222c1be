package dev.headroom.quant.market;

import dev.headroom.quant.Labels;

/** How a quoted rate is to be read. */
public enum QuoteKind {
    ZERO_CONTINUOUS,
    ZERO_ANNUAL,
    ZERO_SEMIANNUAL,
    PAR_ANNUAL,
    PAR_SEMIANNUAL,
    /** A continuous zero spread over the risk-free curve. */
    SPREAD;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
