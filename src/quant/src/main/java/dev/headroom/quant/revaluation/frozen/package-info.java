/**
 * A portfolio reduced to a few numbers from which any later market gives the loss that came about, to score a VaR. It may
 * use {@code revaluation} and the layers below it.
 */
package dev.headroom.quant.revaluation.frozen;
