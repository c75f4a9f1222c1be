package dev.headroom.simulator;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.PortfolioVersion;
import dev.headroom.streaming.events.Round;
import dev.headroom.streaming.events.UndertakingEvent;
import dev.headroom.streaming.service.LatestValues;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.topics.Topics;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The pipeline's one point of decision: which parameters meet which version of which portfolio, and when.
 *
 * <p>It sees every market's factors, the portfolios and outcomes in a single task. All that follows it is a pure function of the run.
 */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first, and again after it has restored the stores.
final class Scheduler implements Processor<String, Object, String, Outbox.Letter> {
    private static final Logger LOG = LoggerFactory.getLogger(Scheduler.class);
    private static final Duration CHASE_EVERY = Duration.ofSeconds(10);

    private final Batching batching;
    private final MeterRegistry metrics;
    private final LatestValues runs;
    private final Set<String> refused = new HashSet<>();

    private ProcessorContext<String, Outbox.Letter> context;
    private Outbox outbox;
    private MarketStore markets;
    private Rounds rounds;
    private PortfolioStore holdings;
    private RunQueue queue;
    private PositionScheduler positions;

    Scheduler(Batching batching, MeterRegistry metrics) {
        this.batching = batching;
        this.metrics = metrics;
        runs = new LatestValues(metrics, "headroom.runs", "state");
    }

    @Override
    public void init(ProcessorContext<String, Outbox.Letter> context) {
        this.context = context;
        outbox = new Outbox(context);
        markets = new MarketStore(
                context.getStateStore(SimulatorService.FACTORS), context.getStateStore(SimulatorService.MARKETS));
        rounds = new Rounds(
                context.getStateStore(SimulatorService.ROUNDS), context.getStateStore(SimulatorService.COUNTERS));
        holdings = new PortfolioStore(
                context.getStateStore(SimulatorService.HOLDINGS),
                context.getStateStore(SimulatorService.UPLOADS),
                outbox);
        queue = new RunQueue(
                context.getStateStore(SimulatorService.RUNS),
                context.getStateStore(SimulatorService.COUNTERS),
                batching,
                outbox);
        positions = new PositionScheduler(context, markets, holdings);
        context.schedule(CHASE_EVERY, PunctuationType.WALL_CLOCK_TIME, queue::chase);
    }

    @Override
    public void process(Record<String, Object> record) {
        long nowMs = context.currentSystemTimeMs();
        if (record.value() instanceof FactorsEvent factors) {
            onFactors(factors, nowMs);
        } else if (record.value() instanceof ParametersEvent parameters && !parameters.withFactors()) {
            onFactors(FactorsEvent.of(parameters), nowMs);
        } else if (record.value() instanceof PortfolioEvent portfolio) {
            BadInputException.require(
                    record.key().equals(portfolio.id()), "the key of portfolio '%s' must be its id", portfolio.id());
            onPortfolio(portfolio, nowMs);
            positions.onPortfolio(portfolio.id());
        } else if (record.value() instanceof UndertakingEvent event) {
            positions.onUndertaking(record.key(), event.undertaking());
        } else if (record.value() instanceof Outcome outcome) {
            onOutcome(outcome);
        }
        queue.advance(nowMs);
        int inFlight = queue.inFlight().size();
        runs.set("in-flight", inFlight);
        runs.set("waiting", queue.size() - inFlight);
    }

    @Override
    public void close() {
        runs.clear();
    }

    private void onFactors(FactorsEvent event, long nowMs) {
        if (event.round() != null) {
            rounds.add(event, (round, events) -> onRound(round, events, nowMs));
            return;
        }
        CalibratedMarket market = event.market();
        List<PortfolioStore.Current> affected = holdings.current().stream()
                .filter(held -> held.scope().drawsOn(market.currency()))
                .toList();
        List<MarketStore.Joined> before = event.required()
                ? List.of()
                : affected.stream().map(held -> markets.join(held.scope())).toList();
        markets.put(market);
        positions.onMarket(market, event.required());
        Map<ModelParameters, List<PortfolioVersion>> due = new LinkedHashMap<>();
        for (int i = 0; i < affected.size(); i++) {
            MarketStore.Joined joined = markets.join(affected.get(i).scope(), market);
            // A tick in what a portfolio does not use leaves its figure as it is.
            if (joined.parameters() != null && (event.required() || !joined.equals(before.get(i)))) {
                due.computeIfAbsent(joined.parameters(), key -> new ArrayList<>())
                        .add(affected.get(i).version());
            }
        }
        due.forEach((parameters, portfolios) -> {
            ParametersEvent cause = new ParametersEvent(parameters, event.required(), event.receivedAtMs());
            if (event.required()) {
                queue.add(cause, portfolios, nowMs);
            } else if (queue.supersede(cause, portfolios, nowMs) > 0) {
                metrics.counter("headroom.runs.superseded").increment();
            }
        });
    }

    /** Every portfolio gets one outcome for a round, from a run or from here. */
    private void onRound(Round round, Collection<FactorsEvent> events, long nowMs) {
        events.forEach(event -> markets.put(event.market()));
        positions.onRound(round);
        Map<ModelParameters, List<PortfolioVersion>> due = new LinkedHashMap<>();
        for (PortfolioStore.Current held : holdings.current()) {
            PortfolioVersion version = held.version();
            MarketStore.Joined joined = markets.join(held.scope());
            ModelParameters parameters = joined.parameters();
            if (parameters != null && !parameters.asOf().isBefore(round.since())) {
                due.computeIfAbsent(parameters, key -> new ArrayList<>()).add(version);
            } else {
                outbox.send(
                        Topics.OUTCOMES,
                        version.id(),
                        new Outcome(version.currency(), round.date(), version.id(), 0, joined.refusal()));
            }
        }
        long receivedAtMs =
                events.stream().mapToLong(FactorsEvent::receivedAtMs).max().orElse(nowMs);
        due.forEach((parameters, portfolios) ->
                queue.add(new ParametersEvent(parameters, true, receivedAtMs), portfolios, nowMs));
    }

    private void onPortfolio(PortfolioEvent event, long nowMs) {
        if (event.withdrawn()) {
            holdings.withdraw(event.id());
            queue.drop(event.id());
        } else {
            holdings.add(event).ifPresent(held -> revalue(held, nowMs));
        }
        holdings.release(event.id(), queue::uses);
    }

    /** Values a new version on the latest markets, together with whatever was waiting for the same parameters. */
    private void revalue(PortfolioStore.Current held, long nowMs) {
        ModelParameters parameters = markets.join(held.scope()).parameters();
        if (parameters == null) {
            queue.drop(held.version().id());
        } else {
            queue.supersede(new ParametersEvent(parameters, false, nowMs), List.of(held.version()), nowMs);
        }
    }

    private void onOutcome(Outcome outcome) {
        // A replay reports its own refusals. A live one is logged when it begins, not on every date.
        if (outcome.refusal() == null) {
            refused.remove(outcome.subject());
        } else if (queue.isLive(outcome.run()) && refused.add(outcome.subject())) {
            LOG.warn("No figure for {}", (outcome.subject() + ": " + outcome.refusal()).replaceAll("\\p{Cntrl}", " "));
        }
        queue.finish(outcome.run(), outcome.subject()).ifPresent(version -> {
            if (outcome.refusal() == null) {
                holdings.markValued(version, outcome.asOf());
            }
            holdings.release(version.id(), queue::uses);
        });
    }
}
