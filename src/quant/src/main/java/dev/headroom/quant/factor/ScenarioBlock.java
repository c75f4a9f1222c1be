package dev.headroom.quant.factor;

/**
 * The unit of simulation and valuation: {@link Drivers#PATHS} scenarios, a function of the parameters and the index.
 *
 * @param paths how many of them count; fewer than the arrays hold only in the last block of a run
 * @param weights of each scenario that counts, averaging one; empty if they are independent and equally likely
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read these in place.
public record ScenarioBlock(int index, int paths, FactorBlock oneMonth, FactorBlock oneYear, float[] weights) {
    public ScenarioBlock(int index, int paths, FactorBlock oneMonth, FactorBlock oneYear) {
        this(index, paths, oneMonth, oneYear, new float[0]);
    }

    public FactorBlock at(Horizon horizon) {
        return horizon == Horizon.ONE_MONTH ? oneMonth : oneYear;
    }

    /** The number of blocks in a run of this many scenarios. */
    public static int count(int scenarios) {
        return (scenarios + Drivers.PATHS - 1) / Drivers.PATHS;
    }
}
