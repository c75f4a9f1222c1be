package dev.headroom.quant.market.curve;

import java.time.LocalDate;

/**
 * The risk-free curve of one date.
 *
 * @param longestTenor where the market's quotes end and extrapolation starts, in years
 */
public record DatedCurve(LocalDate date, ZeroCurve curve, double longestTenor) {}
