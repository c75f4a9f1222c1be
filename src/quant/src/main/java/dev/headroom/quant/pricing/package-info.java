/**
 * Today's value of positions: the kinds of instrument, the pricers' contract, and the market that they see.
 *
 * <p>A pricer names the factors that it needs before any market is known. Its subpackages hold the pricers. It may use
 * {@code models} and the layers below it.
 */
package dev.headroom.quant.pricing;
