package dev.headroom.capital;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.capital.ValuedBlock;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.events.PortfolioVersion;
import dev.headroom.streaming.events.Run;
import dev.headroom.streaming.events.ScenarioBatch;
import dev.headroom.streaming.events.ValuedBatch;
import dev.headroom.streaming.service.Refusals;
import dev.headroom.streaming.service.RunGenerators;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Values batches on any number of threads. A portfolio is prepared once for each run, since that may fit a proxy. */
final class Valuations {
    /** No fewer than the runs that the scheduler has in flight. */
    private static final int RUNS_KEPT = 16;

    private final PortfolioSource portfolios;
    private final RunGenerators generators = new RunGenerators();
    private final Counter valued;
    private final Map<String, NavigableMap<Long, Prepared>> byPortfolio = new HashMap<>();

    Valuations(PortfolioSource portfolios, MeterRegistry metrics) {
        this.portfolios = portfolios;
        valued = Counter.builder("headroom.scenarios.valued")
                .description("Scenarios that this instance has valued, counted once for each portfolio")
                .register(metrics);
    }

    /** Each portfolio's losses in the batch, or why there are none: a run always ends. */
    List<ValuedBatch> value(ScenarioBatch batch) {
        List<ScenarioBlock> blocks = new ArrayList<>(batch.scenarios());
        batch.unsent().forEach(index -> blocks.add(generators.of(batch.run()).block(index)));
        return batch.run().entries().stream()
                .map(entry -> value(batch, blocks, batch.run().with(List.of(entry))))
                .toList();
    }

    /** The valuation of a run with one entry; throws if the portfolio is refused. */
    Valuation of(Run run) {
        return prepared(run).get();
    }

    /** Forgets a run with one entry, and the runs of its portfolio before it. */
    synchronized void forget(Run run) {
        byPortfolio.computeIfPresent(run.entries().get(0).portfolio().id(), (id, runs) -> {
            runs.headMap(run.id(), true).clear();
            return runs.isEmpty() ? null : runs;
        });
    }

    /** Why a computation failed. A fault of the cluster is no refusal, and is thrown on so that the work is redone. */
    static String refusal(RuntimeException failure) {
        if (failure instanceof ClusterException || failure instanceof KafkaException) {
            throw failure;
        }
        return Refusals.cause(failure);
    }

    private ValuedBatch value(ScenarioBatch batch, List<ScenarioBlock> scenarios, Run run) {
        if (batch.refusal() != null) {
            return new ValuedBatch(run, batch.index(), List.of(), batch.refusal());
        }
        try {
            List<ValuedBlock> blocks = scenarios.stream().map(of(run)::value).toList();
            scenarios.forEach(block -> valued.increment(block.paths()));
            return ValuedBatch.of(run, batch.index(), blocks);
        } catch (RuntimeException e) {
            return new ValuedBatch(run, batch.index(), List.of(), refusal(e));
        }
    }

    private synchronized Prepared prepared(Run run) {
        Run.Entry entry = run.entries().get(0);
        NavigableMap<Long, Prepared> runs =
                byPortfolio.computeIfAbsent(entry.portfolio().id(), id -> new TreeMap<>());
        Prepared prepared = runs.computeIfAbsent(run.id(), id -> new Prepared(run));
        if (entry.after() == 0) {
            runs.headMap(run.id(), false).clear();
        } else if (runs.size() > RUNS_KEPT) {
            runs.pollFirstEntry();
        }
        return prepared;
    }

    /** Prepares on first use, under a lock of its own, so that threads with other work do not wait. */
    private final class Prepared {
        private final Run run;
        private @Nullable Valuation valuation;
        private @Nullable BadInputException refusal;

        Prepared(Run run) {
            this.run = run;
        }

        synchronized Valuation get() {
            if (refusal != null) {
                throw refusal;
            }
            if (valuation == null) {
                PortfolioVersion version = run.entries().get(0).portfolio();
                Portfolio portfolio = portfolios
                        .find(version)
                        .orElseThrow(() -> new BadInputException("version " + version.version() + " of portfolio "
                                + version.id() + " is no longer on its topic; withdraw it and publish it again"));
                try {
                    valuation = Valuation.of(run.parameters(), portfolio);
                } catch (BadInputException e) {
                    refusal = e;
                    throw e;
                }
            }
            return valuation;
        }
    }
}
