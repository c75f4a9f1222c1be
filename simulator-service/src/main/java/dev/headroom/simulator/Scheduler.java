package dev.headroom.simulator;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.PortfolioVersion;
import dev.headroom.streaming.service.LatestValues;
import dev.headroom.streaming.service.Outbox;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The pipeline's one point of decision: which parameters meet which version of which portfolio, and when.
 *
 * <p>It sees parameters, portfolios and outcomes in a single task. All that follows it is a pure function of the run.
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
    private KeyValueStore<String, ParametersEvent> markets;
    private PortfolioStore holdings;
    private RunQueue queue;

    Scheduler(Batching batching, MeterRegistry metrics) {
        this.batching = batching;
        this.metrics = metrics;
        runs = new LatestValues(metrics, "headroom.runs", "state");
    }

    @Override
    public void init(ProcessorContext<String, Outbox.Letter> context) {
        this.context = context;
        Outbox outbox = new Outbox(context);
        markets = context.getStateStore(SimulatorService.MARKETS);
        holdings = new PortfolioStore(
                context.getStateStore(SimulatorService.HOLDINGS),
                context.getStateStore(SimulatorService.UPLOADS),
                outbox);
        queue = new RunQueue(
                context.getStateStore(SimulatorService.RUNS),
                context.getStateStore(SimulatorService.COUNTERS),
                batching,
                outbox);
        context.schedule(CHASE_EVERY, PunctuationType.WALL_CLOCK_TIME, queue::chase);
    }

    @Override
    public void process(Record<String, Object> record) {
        long nowMs = context.currentSystemTimeMs();
        if (record.value() instanceof ParametersEvent parameters) {
            onParameters(parameters, nowMs);
        } else if (record.value() instanceof PortfolioEvent portfolio) {
            BadInputException.require(
                    record.key().equals(portfolio.id()), "the key of portfolio '%s' must be its id", portfolio.id());
            onPortfolio(portfolio, nowMs);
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

    private void onParameters(ParametersEvent event, long nowMs) {
        String currency = event.parameters().currency();
        ParametersEvent latest = markets.get(currency);
        if (latest == null
                || !event.parameters().asOf().isBefore(latest.parameters().asOf())) {
            markets.put(currency, event);
        }
        if (!event.required() && !queue.supersede(currency).isEmpty()) {
            metrics.counter("headroom.runs.superseded").increment();
        }
        queue.add(event, holdings.in(currency), nowMs);
    }

    private void onPortfolio(PortfolioEvent event, long nowMs) {
        if (event.withdrawn()) {
            holdings.withdraw(event.id());
            queue.drop(event.id());
        } else {
            holdings.add(event).ifPresent(version -> revalue(version, nowMs));
        }
        holdings.release(event.id(), queue::uses);
    }

    /** Values a new version on its market's latest parameters, together with whatever was waiting for them. */
    private void revalue(PortfolioVersion version, long nowMs) {
        queue.drop(version.id());
        ParametersEvent latest = markets.get(version.currency());
        if (latest != null) {
            List<PortfolioVersion> portfolios = new ArrayList<>(queue.supersede(version.currency()));
            portfolios.add(version);
            queue.add(new ParametersEvent(latest.parameters(), false, nowMs), portfolios, nowMs);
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
