package dev.headroom.simulator;

import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.events.BatchRequest;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.Run;
import dev.headroom.streaming.events.ScenarioBatch;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Purging;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.Topics;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.processor.StreamPartitioner;

/** Parameters in, scenarios out. One task schedules the runs, and every instance simulates a share of each. */
public final class SimulatorService {
    static final String MARKETS = "markets";
    static final String FACTORS = "factors";
    static final String ROUNDS = "rounds";
    static final String HOLDINGS = "holdings";
    static final String UPLOADS = "uploads";
    static final String RUNS = "runs";
    static final String COUNTERS = "counters";
    static final String RETRACTIONS = "retractions";
    static final String ALERTS = "alerts";
    static final String DOUBTS = "doubts";

    private SimulatorService() {}

    public static Wiring wiring(Cluster cluster) {
        Wiring wiring = new Wiring(cluster, "simulator");
        Batching batching =
                new Batching(cluster.settings().partitions(), cluster.settings().batchScenarios());

        KStream<String, Outbox.Letter> decisions = wiring.read(Topics.PARAMETERS)
                .mapValues(Object.class::cast)
                .merge(wiring.read(Topics.FACTORS).mapValues(Object.class::cast))
                .merge(wiring.read(Topics.PORTFOLIOS).mapValues(Object.class::cast))
                .merge(wiring.read(Topics.UNDERTAKINGS).mapValues(Object.class::cast))
                .merge(wiring.read(Topics.OUTCOMES).mapValues(Object.class::cast))
                .process(
                        () -> new Scheduler(batching, cluster.metrics()),
                        wiring.store(MARKETS, ParametersEvent.class),
                        wiring.store(FACTORS, CalibratedMarket.class),
                        wiring.store(ROUNDS, FactorsEvent.class),
                        wiring.store(HOLDINGS, HeldVersions.class),
                        wiring.store(UPLOADS, PortfolioEvent.class),
                        wiring.store(RUNS, ScheduledRun.class),
                        wiring.store(PositionScheduler.UNDERTAKINGS, Undertaking.class),
                        wiring.store(PositionScheduler.LAST_ORDERS, Serdes.String()),
                        wiring.store(COUNTERS, Serdes.Long()),
                        wiring.store(RETRACTIONS, Retraction.class),
                        wiring.store(ALERTS, AlertState.class),
                        wiring.store(DOUBTS, Outcome.class));
        Outbox.deliver(
                wiring,
                decisions,
                Topics.PORTFOLIO_VERSIONS,
                Topics.SOLVENCY_REQUESTS,
                Topics.SOLVENCY_OUTCOMES,
                Topics.OUTCOMES,
                Topics.RUN_INPUTS,
                Topics.PIPELINE_ALERTS,
                Topics.LIMITS);
        wiring.write(
                Outbox.select(decisions, Topics.REQUESTS),
                Topics.REQUESTS,
                inTurns(BatchRequest::run, BatchRequest::index));

        Simulation simulation = new Simulation(cluster.metrics());
        wiring.write(
                Purging.consume(wiring, Topics.REQUESTS).mapValues(simulation::batch),
                Topics.SCENARIOS,
                inTurns(ScenarioBatch::run, ScenarioBatch::index));
        return wiring;
    }

    /** Consecutive batches go to consecutive partitions, which a hash of their keys would not promise. */
    @SuppressWarnings("removal") // The interface's only abstract method is the deprecated one.
    private static <V> StreamPartitioner<String, V> inTurns(Function<V, Run> run, ToIntFunction<V> index) {
        return (topic, key, value, partitions) ->
                Optional.of(Set.of(Math.floorMod(run.apply(value).id() + index.applyAsInt(value), partitions)));
    }
}
