package dev.headroom.streaming.events;

import dev.headroom.quant.capital.ValuedBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One portfolio's losses in one batch of scenarios.
 *
 * @param run with that portfolio as its only entry
 * @param refusal why there are no blocks
 */
public record ValuedBatch(
        Run run,
        int index,
        List<PackedLosses> blocks,
        @Nullable String refusal) {
    public static ValuedBatch of(Run run, int index, List<ValuedBlock> blocks) {
        return new ValuedBatch(
                run,
                index,
                blocks.stream()
                        .map(block -> PackedLosses.of(block, run.parameters().currency()))
                        .toList(),
                null);
    }

    public List<ValuedBlock> losses() {
        return blocks.stream()
                .map(block -> block.unpack(run.parameters().currency()))
                .toList();
    }

    public Run.Entry entry() {
        return run.entries().get(0);
    }
}
