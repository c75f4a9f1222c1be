package dev.headroom.streaming.events;

import dev.headroom.quant.scenario.ScenarioBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive blocks of a run's scenarios.
 *
 * @param refusal why there are no blocks
 */
public record ScenarioBatch(
        Run run,
        int index,
        List<ScenarioBlock> blocks,
        @Nullable String refusal) {}
