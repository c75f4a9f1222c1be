package dev.headroom.quant.factor;

import dev.headroom.quant.Labels;

/** The probabilities under which paths are drawn. */
public enum Measure {
    /** As history suggests: for forecasts and capital. */
    REAL_WORLD,
    /** Deflated prices are martingales, with the bank account as numeraire: for valuation. */
    RISK_NEUTRAL;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
