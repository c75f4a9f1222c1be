package dev.headroom.quant.market;

import dev.headroom.quant.Labels;

/** What a series of levels measures. Its label is also the kind of its risk factor. */
public enum LevelKind {
    EQUITY,
    PROPERTY,
    /** The price of the currency that the series names. */
    FX,
    /** A price index. */
    CPI;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
