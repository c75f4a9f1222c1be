package dev.headroom.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.factor.Drivers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BatchingTest {
    @Property(seed = "1", tries = 200)
    void batchesCoverEveryBlockOnceWithinTheLimitsAndReachEveryPartition(
            @ForAll @IntRange(min = 1, max = 2_000) int blocks,
            @ForAll @IntRange(min = 8_192, max = Batching.BATCH_BYTES) int bytesPerBlock,
            @ForAll @IntRange(min = 1, max = 64) int partitions,
            @ForAll @IntRange(min = 1, max = 100_000) int batchScenarios) {
        int batches = new Batching(partitions, batchScenarios).batches(blocks, bytesPerBlock);

        assertThat(batches).isGreaterThanOrEqualTo(Math.min(blocks, partitions));
        assertThat(Batching.firstBlock(0, batches, blocks)).isZero();
        assertThat(Batching.firstBlock(batches, batches, blocks)).isEqualTo(blocks);
        int most = Math.min(Batching.BATCH_BYTES / bytesPerBlock, Math.max(1, batchScenarios / Drivers.PATHS));
        for (int batch = 0; batch < batches; batch++) {
            assertThat(Batching.firstBlock(batch + 1, batches, blocks) - Batching.firstBlock(batch, batches, blocks))
                    .isBetween(1, most);
        }
    }
}
