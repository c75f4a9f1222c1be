package dev.headroom.quant.portfolio;

import dev.headroom.quant.Labels;

/** What kind of thing a position is. */
public enum PositionType {
    BOND,
    FLOATER,
    CASH,
    /** Pays its notional at maturity. */
    LIABILITY,
    WITH_PROFIT,
    LOAN;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
