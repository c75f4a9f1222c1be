/**
 * What the credit models share: their interface and settings, migration matrices and generators, and fit statistics.
 *
 * <p>Ratings move by P(t) = exp(Λt), where Λ is the logarithm of a one-year matrix, repaired to be a generator (Kreinin and
 * Sidelnikova, 2001). The models are in the packages below, and {@code risk} turns any of them into a run's scenarios. It may
 * use {@code factor} and the layers before it.
 */
package dev.headroom.quant.models.credit;
