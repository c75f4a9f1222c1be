/**
 * What markets quote: rates and spreads by curve and tenor, levels of indices and exchange rates, and implied volatilities,
 * gathered by date into snapshots. It also has the ratings and the measures of time that the layers above share.
 *
 * <p>It may use {@code numerics}.
 */
package dev.headroom.quant.market;
