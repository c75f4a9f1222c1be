package dev.headroom.quant.factor;

/**
 * The unit of simulation and valuation: {@link Drivers#PATHS} scenarios, a function of the parameters and the index.
 *
 * @param paths how many of them count; fewer than the arrays hold only in the last block of a run
 */
public record ScenarioBlock(int index, int paths, FactorBlock oneMonth, FactorBlock oneYear) {
    public FactorBlock at(Horizon horizon) {
        return horizon == Horizon.ONE_MONTH ? oneMonth : oneYear;
    }

    /** The number of blocks in a run of this many scenarios. */
    public static int count(int scenarios) {
        return (scenarios + Drivers.PATHS - 1) / Drivers.PATHS;
    }
}
