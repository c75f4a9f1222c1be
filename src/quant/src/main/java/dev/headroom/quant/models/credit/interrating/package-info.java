/**
 * Lognormal forward spreads between neighbouring ratings: Lopes (2020), chapter 5.
 *
 * <pre>forward spread of a rating = Σ gaps down to it,   d ln gap = Σₖ shapeₖ dgₖ</pre>
 *
 * <p>It may use {@code models.credit} and what that uses.
 */
package dev.headroom.quant.models.credit.interrating;
