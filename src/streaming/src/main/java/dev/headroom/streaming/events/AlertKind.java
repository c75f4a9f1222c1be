package dev.headroom.streaming.events;

import dev.headroom.quant.Labels;

/** What an alert is about. */
public enum AlertKind {
    HELD_TICK,
    OUTLIER,
    DATE_ORDER,
    QUIET_FEED,
    REFUSED_PORTFOLIO,
    DEAD_LETTER,
    SOLVENCY_RATIO,
    SCR_RISE;

    /** Whether it is a limit that a figure has crossed, rather than a fault in the pipeline or its input. */
    public boolean isLimit() {
        return this == SOLVENCY_RATIO || this == SCR_RISE;
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
