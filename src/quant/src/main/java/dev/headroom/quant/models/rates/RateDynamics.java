package dev.headroom.quant.models.rates;

import dev.headroom.quant.factor.FactorDynamics;

/**
 * Real-world moves of the risk-free curve over the next year. Safe for use by several threads.
 *
 * <p>A move is the horizon's continuous zero rate less today's, at a constant maturity. Between tenors, and from zero
 * to the first, the move times the tenor is linear. Beyond the last tenor the move is constant.
 */
public interface RateDynamics extends FactorDynamics {
    /** The rising maturities, in years, at which moves are given; at most 64. */
    double[] tenors();

    /** A row holds the moves at one tenor. */
    @Override
    default int rows() {
        return tenors().length;
    }
}
