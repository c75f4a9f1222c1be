package dev.headroom.streaming.events;

import dev.headroom.quant.Added;
import dev.headroom.quant.factor.ScenarioBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive blocks of a run's scenarios.
 *
 * @param refusal why there are no blocks
 * @param unsent the indices of blocks that are too large for a record, which the reader simulates from the run
 */
public record ScenarioBatch(
        Run run,
        int index,
        List<PackedScenarios> blocks,
        @Nullable String refusal,
        @Added List<Integer> unsent) {
    /** A {@link ScenarioBlock} as it travels. */
    @SuppressWarnings("ArrayRecordComponent") // Packed for the wire.
    public record PackedScenarios(
            int index, int paths, PackedFactors oneMonth, PackedFactors oneYear, float[] weights) {}

    public static ScenarioBatch refused(Run run, int index, String cause) {
        return new ScenarioBatch(run, index, List.of(), cause, List.of());
    }

    public static ScenarioBatch unsent(Run run, int index, List<Integer> blocks) {
        return new ScenarioBatch(run, index, List.of(), null, blocks);
    }

    public static ScenarioBatch of(Run run, int index, List<ScenarioBlock> blocks) {
        String currency = run.parameters().currency();
        return new ScenarioBatch(
                run,
                index,
                blocks.stream()
                        .map(block -> new PackedScenarios(
                                block.index(),
                                block.paths(),
                                PackedFactors.of(block.oneMonth(), currency),
                                PackedFactors.of(block.oneYear(), currency),
                                block.weights()))
                        .toList(),
                null,
                List.of());
    }

    public List<ScenarioBlock> scenarios() {
        String currency = run.parameters().currency();
        return blocks.stream()
                .map(block -> new ScenarioBlock(
                        block.index(),
                        block.paths(),
                        block.oneMonth().unpack(currency),
                        block.oneYear().unpack(currency),
                        block.weights()))
                .toList();
    }
}
