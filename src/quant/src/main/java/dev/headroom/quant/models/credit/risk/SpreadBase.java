package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.market.Rating;

/** The spread to which the {@link Widening} of a bond is proportional, given its rating and its spread today. */
public interface SpreadBase {
    double ofRise(Rating rating, double spread);

    double ofFall(Rating rating, double spread);
}
