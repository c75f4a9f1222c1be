package dev.headroom.simulator;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.streaming.events.BatchRequest;
import dev.headroom.streaming.events.Run;
import dev.headroom.streaming.events.ScenarioBatch;
import dev.headroom.streaming.service.Refusals;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Simulates batches on any number of threads, which share the prepared models of the newest runs. */
final class Simulation {
    private final NavigableMap<Long, ScenarioGenerator> generators = new TreeMap<>();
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
            ScenarioGenerator generator = generator(run);
            BadInputException.require(
                    generator.bytesPerBlock() <= Batching.BATCH_BYTES,
                    "a block of these models' scenarios takes %d bytes, and a record holds %d; use fewer tenors",
                    generator.bytesPerBlock(),
                    Batching.BATCH_BYTES);
            List<ScenarioBlock> blocks = IntStream.range(
                            Batching.firstBlock(index, run.batches(), generator.blocks()),
                            Batching.firstBlock(index + 1, run.batches(), generator.blocks()))
                    .mapToObj(generator::block)
                    .toList();
            blocks.forEach(block -> simulated.increment(block.paths()));
            return ScenarioBatch.of(run, index, blocks);
        } catch (RuntimeException e) {
            return new ScenarioBatch(run, index, List.of(), Refusals.cause(e));
        }
    }

    private synchronized ScenarioGenerator generator(Run run) {
        ScenarioGenerator generator =
                generators.computeIfAbsent(run.id(), id -> ScenarioGenerator.forFigures(run.parameters()));
        if (generators.size() > 2 * RunQueue.MOST_RUNS) {
            generators.pollFirstEntry();
        }
        return generator;
    }
}
