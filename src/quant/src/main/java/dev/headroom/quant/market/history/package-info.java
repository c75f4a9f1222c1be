/**
 * One market's snapshots over time, and the curves, spreads and series that follow from them up to any date. What it says
 * of a date never depends on a later one.
 *
 * <p>It may use {@code market} and {@code market.curve}.
 */
package dev.headroom.quant.market.history;
