/**
 * Equity and property indices, exchange rates and price indices: factors that are one positive number.
 *
 * <p>The model is Headroom's own. A year's change in the log level is μ + √V ε, with ε a skewed Student-t number.
 *
 * <pre>
 * V = (n σ² + Σ w (x − μ)²) / (n + Σ w)
 * h ← v + 0.92^τ (h − v) + 0.12 (r² − τ h) / max(τ, 1)
 * </pre>
 *
 * σ is the kind's prior and n its worth in months. x runs over the one-year changes up to each month-end, with the weight
 * w of the months since the one before. Where volatility clusters, the second line is GARCH(1,1) (Bollerslev, 1986) for a
 * change r over τ months, with v the long-run monthly variance, and V is multiplied by 1 + 0.66 (h/v − 1).
 *
 * <p>{@code LevelRecipe} fits a {@code LevelSeries} and {@code LevelDynamics} simulates the fit; other models of a
 * positive number use the two as well. It may use {@code factor} and the layers below that.
 */
package dev.headroom.quant.models.levels;
