package dev.headroom.quant.factor;

/** Real-world scenarios of one factor over the next year. Safe for use by several threads. */
public interface FactorDynamics {
    /**
     * How many numbers a scenario holds at each horizon. A factor that is a single level has one: the level at the
     * horizon over today's, less one.
     */
    int rows();

    /** Fills both arrays, indexed by row and then path, with the scenarios of one block. */
    void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear);
}
