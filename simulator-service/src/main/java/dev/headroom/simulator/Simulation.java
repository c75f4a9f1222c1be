package dev.headroom.simulator;

import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.streaming.events.BatchRequest;
import dev.headroom.streaming.events.Run;
import dev.headroom.streaming.events.ScenarioBatch;
import dev.headroom.streaming.service.Refusals;
import dev.headroom.streaming.service.RunGenerators;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.stream.IntStream;

/** Simulates batches on any number of threads, which share the prepared models of the newest runs. */
final class Simulation {
    private final RunGenerators generators = new RunGenerators();
    private final Counter simulated;

    Simulation(MeterRegistry metrics) {
        simulated = Counter.builder("headroom.scenarios.simulated")
                .description("Scenarios that this instance has simulated")
                .register(metrics);
    }

    /** The batch's scenarios, or why there are none: a run always ends. */
    ScenarioBatch batch(BatchRequest request) {
        Run run = request.run();
        int index = request.index();
        try {
            ScenarioGenerator generator = generators.of(run);
            List<Integer> indices = IntStream.range(
                            Batching.firstBlock(index, run.batches(), generator.blocks()),
                            Batching.firstBlock(index + 1, run.batches(), generator.blocks()))
                    .boxed()
                    .toList();
            if (generator.bytesPerBlock() > Batching.BATCH_BYTES) {
                return ScenarioBatch.unsent(run, index, indices);
            }
            List<ScenarioBlock> blocks = indices.stream().map(generator::block).toList();
            blocks.forEach(block -> simulated.increment(block.paths()));
            return ScenarioBatch.of(run, index, blocks);
        } catch (RuntimeException e) {
            return ScenarioBatch.refused(run, index, Refusals.cause(e));
        }
    }
}
