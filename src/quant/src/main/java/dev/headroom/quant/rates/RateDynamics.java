package dev.headroom.quant.rates;

import dev.headroom.quant.model.Drivers;

/**
 * Real-world moves of the risk-free curve over the next year. Safe for use by several threads.
 *
 * <p>A move is the horizon's continuous zero rate less today's, at a constant maturity. Between tenors, and from zero
 * to the first, the move times the tenor is linear. Beyond the last tenor the move is constant.
 */
public interface RateDynamics {
    /** The rising maturities, in years, at which moves are given; at most 64. */
    double[] tenors();

    /** Fills both arrays, indexed by tenor and then path, with the moves of one block. */
    void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear);
}
