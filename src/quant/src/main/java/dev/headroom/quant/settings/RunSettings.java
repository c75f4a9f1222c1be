package dev.headroom.quant.settings;

import static dev.headroom.quant.BadInputException.require;

/** The settings without a prefix: how many scenarios a run has, and the seed of every random stream. */
public record RunSettings(int scenarios, long seed) {
    public static final RunSettings DEFAULTS = new RunSettings(100_000, 1);

    private static final int FEWEST_SCENARIOS = 200;
    private static final int MOST_SCENARIOS = 10_000_000;

    public RunSettings {
        require(
                scenarios >= FEWEST_SCENARIOS && scenarios <= MOST_SCENARIOS,
                "scenarios is %d; it must be from %d to %d",
                scenarios,
                FEWEST_SCENARIOS,
                MOST_SCENARIOS);
    }
}
