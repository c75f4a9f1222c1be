/**
 * The curves on which the regulation discounts insurance liabilities (Delegated Regulation (EU) 2015/35, articles 43 to
 * 49): the quotes less the credit risk adjustment, extrapolated to the ultimate forward rate, with and without the
 * volatility adjustment, and those curves in the standard formula's shocks and in scenarios.
 *
 * <p>Today's method is Smith-Wilson, P(t) = exp(−wt)(1 + Σ H(t, u) Qb(u)). From 2027 the forward rate converges from a
 * first smoothing point. {@link dev.headroom.quant.capital.discounting.CurveRecipe} is the way in. It uses the standard
 * formula's interest shocks, and the layers below capital.
 */
package dev.headroom.quant.capital.discounting;
