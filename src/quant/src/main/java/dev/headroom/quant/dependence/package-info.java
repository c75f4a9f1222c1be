/**
 * How factors move together: the correlations of their lead shocks, their repair, and the drivers that follow.
 *
 * <p>With the common volatility multiplier they make a Student-t copula. It may use {@code factor} and the layers below it.
 */
package dev.headroom.quant.dependence;
