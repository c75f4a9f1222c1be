/**
 * Sovereign spreads by country, with the sovereign migration and recoveries of Lopes (2020), tables 5.6 and 5.7.
 *
 * <pre>ln((spread in a year + 0.5%) / (spread + 0.5%)) = drift + volatility × a skewed Student-t shock</pre>
 *
 * <p>It may use {@code models.credit} and its {@code risk}, and the level recipe of {@code models.levels}.
 */
package dev.headroom.quant.models.credit.sovereign;
