/**
 * Implied volatilities as surfaces, built from a market's snapshots. It uses the rest of {@code market} only.
 */
package dev.headroom.quant.market.volatility;
