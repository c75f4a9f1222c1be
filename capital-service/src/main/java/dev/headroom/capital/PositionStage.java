package dev.headroom.capital;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.monitoring.MonitoringSettings;
import dev.headroom.quant.capital.solvency.RecentPositions;
import dev.headroom.quant.capital.solvency.Solvency;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.alerts.AlertCause;
import dev.headroom.streaming.alerts.AlertLog;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.events.SolvencyOutcome;
import dev.headroom.streaming.events.SolvencyRequest;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Refusals;
import dev.headroom.streaming.service.Stores;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.Topics;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * Works out undertakings' positions, and publishes each with its path from the last date's and the limits that it crosses.
 *
 * <p>A live order waits a moment in a store, where a newer one replaces it, so a burst of ticks costs one position.
 */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first, and again after it has restored the stores.
final class PositionStage implements Processor<String, SolvencyRequest, String, Outbox.Letter> {
    private static final String WAITING = "waiting-positions";
    private static final String RECENT = "recent-positions";
    private static final String LIMITS = "position-limits";
    private static final Duration QUIET = Duration.ofMillis(100);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

    private final PortfolioSource portfolios;
    private final Timer timer;
    private Outbox outbox;
    private AlertLog alerts;
    private KeyValueStore<String, SolvencyRequest> waiting;
    private KeyValueStore<String, RecentPositions> recent;
    private ProcessorContext<String, Outbox.Letter> context;
    /** Runs only while an order may be waiting: each tick costs a transaction. */
    private @Nullable Cancellable clock;

    private long lastOrderMs;
    private long firstOrderMs;

    private PositionStage(PortfolioSource portfolios, MeterRegistry metrics) {
        this.portfolios = portfolios;
        timer = Timer.builder("headroom.solvency")
                .description("The time to work out one solvency position")
                .register(metrics);
    }

    static void addTo(Wiring wiring, PortfolioSource portfolios, MeterRegistry metrics) {
        KStream<String, Outbox.Letter> results = wiring.read(Topics.SOLVENCY_REQUESTS)
                .process(
                        () -> new PositionStage(portfolios, metrics),
                        wiring.store(WAITING, SolvencyRequest.class),
                        wiring.store(RECENT, RecentPositions.class),
                        wiring.store(LIMITS, AlertState.class));
        Outbox.deliver(wiring, results, Topics.SOLVENCY, Topics.SOLVENCY_OUTCOMES, Topics.ALERTS, Topics.LIMITS);
    }

    @Override
    public void init(ProcessorContext<String, Outbox.Letter> context) {
        this.context = context;
        outbox = new Outbox(context);
        alerts = new AlertLog(context, LIMITS);
        waiting = context.getStateStore(WAITING);
        recent = context.getStateStore(RECENT);
        clock = null;
        startClock();
    }

    private void startClock() {
        if (clock == null) {
            clock = context.schedule(QUIET, PunctuationType.WALL_CLOCK_TIME, this::workOffWaiting);
        }
    }

    @Override
    public void process(Record<String, SolvencyRequest> record) {
        SolvencyRequest request = record.value();
        if (request.required()) {
            // What waits is older, and must not be published after this.
            if (waiting.get(record.key()) != null) {
                waiting.put(record.key(), null);
            }
            workOut(request);
        } else {
            lastOrderMs = context.currentSystemTimeMs();
            firstOrderMs = firstOrderMs == 0 ? lastOrderMs : firstOrderMs;
            waiting.put(record.key(), request);
            startClock();
        }
    }

    private void workOffWaiting(long nowMs) {
        if (nowMs - lastOrderMs >= QUIET.toMillis() || nowMs - firstOrderMs >= LONGEST_WAIT.toMillis()) {
            firstOrderMs = 0;
            requireNonNull(clock).cancel();
            clock = null;
            for (KeyValue<String, SolvencyRequest> entry : Stores.all(waiting)) {
                waiting.put(entry.key, null);
                workOut(entry.value);
            }
        }
    }

    private void workOut(SolvencyRequest request) {
        String name = request.undertaking().name();
        ModelParameters parameters = request.market().parameters();
        List<Portfolio> held = request.portfolios().stream()
                .map(portfolios::find)
                .flatMap(Optional::stream)
                .toList();
        boolean replaced = held.size() < request.portfolios().size();
        if (replaced && !request.required()) {
            // An order with the new version follows.
            return;
        }
        SolvencyPosition position;
        try {
            BadInputException.require(!replaced, "one of its portfolios was replaced before this date was valued");
            Timer.Sample started = Timer.start();
            position = Solvency.position(
                    request.undertaking(), request.undertaking().book(held), request.market());
            started.stop(timer);
        } catch (RuntimeException e) {
            outbox.send(
                    Topics.SOLVENCY_OUTCOMES, name, new SolvencyOutcome(name, parameters.asOf(), Refusals.cause(e)));
            return;
        }
        RecentPositions before = Objects.requireNonNullElse(recent.get(name), RecentPositions.NONE);
        RecentPositions after = before.then(position);
        recent.put(name, after);
        outbox.send(Topics.SOLVENCY, name, after.latest());
        List<Double> limits = parameters
                .typedSettings()
                .section(MonitoringSettings.class)
                .limits()
                .solvencyRatio();
        before.alerts(position, limits).forEach(alert -> outbox.send(Topics.ALERTS, name, alert));
        // Seen from no earlier position, every limit that this one is beyond has just been crossed.
        alerts.set(
                AlertKind.SOLVENCY_RATIO,
                name,
                RecentPositions.NONE.alerts(position, limits).stream()
                        .map(AlertCause::of)
                        .toList(),
                alert -> !alert.asOf().isBefore(position.date()));
    }
}
