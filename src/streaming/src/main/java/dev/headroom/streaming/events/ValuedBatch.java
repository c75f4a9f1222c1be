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
        List<ValuedBlock> blocks,
        @Nullable String refusal) {
    public Run.Entry entry() {
        return run.entries().get(0);
    }
}
