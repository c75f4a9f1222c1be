/**
 * Filters for a hidden square-root process, dλ = κ (θ − λ) dt + σ √λ dW (Martino, 2021, chapter 3): by particles, on a
 * grid, and by matching moments. It may use {@code numerics}.
 */
package dev.headroom.quant.numerics.filtering;
