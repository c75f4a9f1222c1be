/**
 * Rating migration on a stochastic clock: Martino (2021) and Ahlin (2017).
 *
 * <pre>P(s, t) = exp(Λ ∫ λ du),   dλ = κ (θ − λ) dt + σ √λ dW</pre>
 *
 * <p>The intensity λ is filtered from spreads, which follow in closed form. It may use {@code models.credit} and what that uses.
 */
package dev.headroom.quant.models.credit.clock;
