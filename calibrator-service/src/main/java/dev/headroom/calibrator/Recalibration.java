package dev.headroom.calibrator;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.Program;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.service.LatestValues;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Stores;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * Adds each snapshot to its market's history, and calibrates as its mode asks.
 *
 * <p>A lone live snapshot is calibrated at once. Those that come within {@link #PAUSE} of the market's last calibration
 * share the next one, so a flood is read at full speed.
 */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first, and again after it has restored the stores.
final class Recalibration implements Processor<String, SnapshotEvent, String, Outbox.Letter> {
    static final Duration PAUSE = Duration.ofMillis(100);

    /** Under a year, to catch a mistyped one. */
    private static final int FURTHEST_MONTHS = 9;

    private final Settings settings;
    private final String setup;
    private final MeterRegistry metrics;
    private final LatestValues sampleSizes;
    private final Map<String, Long> pausedUntilMs = new HashMap<>();

    private ProcessorContext<String, Outbox.Letter> context;

    private Histories histories;
    private MarketCalibration calibration;
    private KeyValueStore<String, LiveMarket> liveMarkets;
    /** Runs only while a market waits: each tick costs a transaction. */
    private @Nullable Cancellable timer;

    Recalibration(Settings settings, MeterRegistry metrics) {
        this.settings = settings;
        this.metrics = metrics;
        sampleSizes = new LatestValues(metrics, "headroom.effective.sample.size", "currency");
        setup = Fingerprint.of(List.of(settings.flatten(), Program.VERSION));
    }

    @Override
    public void init(ProcessorContext<String, Outbox.Letter> context) {
        this.context = context;

        histories =
                new Histories(context.getStateStore(CalibratorService.HISTORY), settings.section(CurveSettings.class));
        calibration = new MarketCalibration(
                settings,
                context.getStateStore(CalibratorService.CHECKPOINTS),
                new Outbox(context),
                metrics,
                sampleSizes);
        liveMarkets = context.getStateStore(CalibratorService.LIVE_MARKETS);
        timer = null;
        startTimer();
    }

    @Override
    public void process(Record<String, SnapshotEvent> record) {
        MarketSnapshot snapshot = record.value().snapshot();
        String currency = snapshot.currency();
        BadInputException.require(
                record.key().equals(currency), "the key of a %s snapshot must be '%s'", currency, currency);
        long nowMs = context.currentSystemTimeMs();
        if (record.value().mode() == SnapshotEvent.Mode.LIVE) {
            requirePlausibleDate(snapshot, nowMs);
        }
        histories.add(snapshot);
        switch (record.value().mode()) {
            case HISTORY -> {}
            case REPLAY ->
                calibration.replay(
                        histories.of(currency), snapshot.date(), record.value().round(), nowMs);
            case LIVE -> {
                LiveMarket known = Objects.requireNonNullElse(liveMarkets.get(currency), LiveMarket.NEW);
                if (!isPaused(currency, nowMs)) {
                    publishLatest(currency, known.due(nowMs), nowMs);
                } else if (known.dueSinceMs() == 0) {
                    liveMarkets.put(currency, known.due(nowMs));
                    startTimer();
                }
            }
        }
    }

    @Override
    public void close() {
        sampleSizes.clear();
    }

    /** A live market follows its latest date, so one in the far future would hold it there. */
    private void requirePlausibleDate(MarketSnapshot snapshot, long nowMs) {
        NavigableSet<LocalDate> known = histories.of(snapshot.currency()).dates();
        LocalDate reach = snapshot.date().minusMonths(FURTHEST_MONTHS);
        BadInputException.require(
                known.isEmpty()
                        || !reach.isAfter(known.last())
                        || !reach.isAfter(LocalDate.ofInstant(Instant.ofEpochMilli(nowMs), ZoneOffset.UTC)),
                "%s is over %d months after both today and the %s market's latest date; correct the date",
                snapshot.date(),
                FURTHEST_MONTHS,
                snapshot.currency());
    }

    private void startTimer() {
        if (timer == null) {
            timer = context.schedule(PAUSE, PunctuationType.WALL_CLOCK_TIME, this::catchUp);
        }
    }

    /** Calibrates the markets that had a snapshot in their pause, or were last calibrated under other settings. */
    private void catchUp(long nowMs) {
        boolean waiting = false;
        for (KeyValue<String, LiveMarket> market : Stores.all(liveMarkets)) {
            boolean due =
                    market.value.dueSinceMs() != 0 || !market.value.setup().equals(setup);
            if (due && isPaused(market.key, nowMs)) {
                waiting = true;
            } else if (due) {
                publishLatest(market.key, market.value.due(nowMs), nowMs);
            }
        }
        if (!waiting && timer != null) {
            timer.cancel();
            timer = null;
        }
    }

    private boolean isPaused(String currency, long nowMs) {
        return nowMs < pausedUntilMs.getOrDefault(currency, 0L);
    }

    private void publishLatest(String currency, LiveMarket market, long nowMs) {
        long started = metrics.config().clock().monotonicTime();
        liveMarkets.put(currency, calibration.live(histories.of(currency), market, setup));
        Duration taken = Duration.ofNanos(metrics.config().clock().monotonicTime() - started);
        pausedUntilMs.put(currency, nowMs + taken.plus(PAUSE).toMillis());
    }
}
