/**
 * Implied volatility as a risk factor: one for swaptions, one for caps, and one for the options on each equity index.
 *
 * <pre>
 * v(t) = v(0) × exp(s m W(t))
 * s² = (n₀ s₀² + Σ w x²) / (n₀ + Σ w)
 * </pre>
 *
 * <p>Every point v of a surface moves by the same factor, which is kept between a third and three. W is a Brownian motion and m the common tail's multiplier. The
 * x are the overlapping one-year changes in the logarithm of the surface's level, each with the weight w of the months
 * since the observation before it. The prior s₀ is worth n₀ months.
 *
 * <p>It uses {@code factor} and the layers below, and no other model.
 */
package dev.headroom.quant.models.volatility;
