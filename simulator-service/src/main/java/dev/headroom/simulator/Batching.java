package dev.headroom.simulator;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.scenario.ScenarioGenerator;

/**
 * Cuts a run into batches of whole blocks: enough that every partition has a share, and that each fits in a record.
 *
 * @param batchScenarios the most scenarios in a batch, unless that is less than one block
 */
record Batching(int partitions, int batchScenarios) {
    /** Leaves room for the parameters and the portfolios' names within Kafka's default limit of 1 MiB. */
    static final int BATCH_BYTES = 880_000;

    /** Keeps the valued batch within the same limit, at up to 100 kB a block. */
    private static final int MOST_BLOCKS = 8;

    /** A valued block is smaller than its scenarios by more than this. */
    private static final int VALUED_SHARE = 8;

    int batches(ModelParameters parameters) {
        ScenarioGenerator generator;
        try {
            generator = new ScenarioGenerator(parameters);
        } catch (RuntimeException e) {
            // Simulating the one batch fails in the same way, and reports the cause to every portfolio.
            return 1;
        }
        return batches(generator.blocks(), generator.bytesPerBlock());
    }

    int batches(int blocks, int bytesPerBlock) {
        // A block that is too large is not sent, so then the valued batch sets the limit.
        int fitting = Math.min(
                MOST_BLOCKS,
                BATCH_BYTES / (bytesPerBlock > BATCH_BYTES ? bytesPerBlock / VALUED_SHARE : bytesPerBlock));
        int perBatch = Math.max(1, Math.min(fitting, batchScenarios / Drivers.PATHS));
        int rounds = (blocks + perBatch * partitions - 1) / (perBatch * partitions);
        return Math.min(blocks, rounds * partitions);
    }

    /** The first {@link ScenarioBlock#index} of a batch; that of the batch after the last is the number of blocks. */
    static int firstBlock(int batch, int batches, int blocks) {
        return (int) ((long) batch * blocks / batches);
    }
}
