package dev.headroom.quant.market.curve;

import dev.headroom.quant.market.Rating;

/** An observed continuous zero spread over the risk-free curve, as a decimal, at a tenor in years. */
public record Spread(Rating rating, double tenor, double spread) {}
