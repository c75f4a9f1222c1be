package dev.headroom.ingest.labels;

import dev.headroom.quant.Labels;

/** How a rate is written: 4.25, 0.0425 or 425. */
public enum Unit {
    PERCENT(0),
    DECIMAL(2),
    BP(-2);

    /** The power of ten that turns such a number into percent. */
    public final int placesToPercent;

    Unit(int placesToPercent) {
        this.placesToPercent = placesToPercent;
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
