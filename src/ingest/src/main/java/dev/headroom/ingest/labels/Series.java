package dev.headroom.ingest.labels;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import org.jspecify.annotations.Nullable;

/**
 * The rates of one tenor of one curve in one table.
 *
 * @param unit what the file says, if it does
 * @param name what the file calls it, for a message
 */
public record Series(
        String currency,
        CurveName curve,
        Tenor tenor,
        QuoteKind quote,
        @Nullable Unit unit,
        String name) {
    /** The currency and the curve, for a message. */
    public String curveName() {
        return currency + " " + curve;
    }
}
