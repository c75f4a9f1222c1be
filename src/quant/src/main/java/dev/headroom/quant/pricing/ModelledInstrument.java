package dev.headroom.quant.pricing;

import dev.headroom.quant.factor.FactorId;
import org.jspecify.annotations.Nullable;

/** An instrument whose value is not a sum of discounted payments. Safe for use by several threads. */
public non-sealed interface ModelledInstrument extends Instrument {
    /** The payments that are valued as a bond's, at this instrument's rating. {@link #value} includes them. */
    default CashFlows fixedPart() {
        return CashFlows.NONE;
    }

    /** The volatility surface that it follows in scenarios, if there is one. */
    default @Nullable FactorId volatility() {
        return null;
    }

    /**
     * Fills, by path, the value at the horizon of all but the {@link #fixedPart}.
     *
     * <p>It includes what was paid until then, grown at today's forward rates. A path's result depends on that path
     * alone. Paths on which the issuer defaults come with the rating {@code GOV}, and the caller applies the recovery.
     */
    void revalue(HorizonPaths outcome, double[] values);
}
