package dev.headroom.calibrator;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.Program;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.hold.QuoteLedger;
import dev.headroom.quant.market.hold.QuotedDate;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.alerts.AlertCause;
import dev.headroom.streaming.alerts.AlertLog;
import dev.headroom.streaming.alerts.AlertSettings;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.service.LatestValues;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Stores;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
 * share the next one, so a flood is read at full speed. A live snapshot with part of a curve waits for the rest.
 */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first, and again after it has restored the stores.
final class Recalibration implements Processor<String, SnapshotEvent, String, Outbox.Letter> {
    static final Duration PAUSE = Duration.ofMillis(100);

    /** A calibration that takes longer than this has kept the feeds from being read. */
    private static final Duration DEAF_AFTER = Duration.ofSeconds(1);

    private static final long LEAST_LISTEN_MS = 500;
    private static final long MOST_LISTEN_MS = 30_000;

    private final Settings settings;
    private final AlertSettings alertSettings;
    private final long settleMs;
    private final String setup;
    private final MeterRegistry metrics;
    private final LatestValues sampleSizes;
    private final Map<String, Long> pausedUntilMs = new HashMap<>();

    private ProcessorContext<String, Outbox.Letter> context;

    private Ledgers ledgers;
    private FeedAlerts alerts;
    private KeyValueStore<String, Feed> feeds;
    private long listeningSinceMs;
    private MarketCalibration calibration;
    private KeyValueStore<String, LiveMarket> liveMarkets;
    /** Runs only while a market waits: each tick costs a transaction. */
    private @Nullable Cancellable timer;

    Recalibration(Settings settings, AlertSettings alertSettings, long settleMs, MeterRegistry metrics) {
        this.alertSettings = alertSettings;
        this.settleMs = settleMs;
        this.settings = settings;
        this.metrics = metrics;
        sampleSizes = new LatestValues(
                metrics,
                "headroom.effective.sample.size",
                "currency",
                "The effective sample size of the credit filter");
        setup = Fingerprint.of(List.of(settings.flatten(), Program.VERSION));
    }

    @Override
    public void init(ProcessorContext<String, Outbox.Letter> context) {
        this.context = context;

        ledgers = new Ledgers(context, settings);
        alerts = new FeedAlerts(new AlertLog(context, CalibratorService.FEED_ALERTS), alertSettings, metrics);
        feeds = context.getStateStore(CalibratorService.FEEDS);
        listeningSinceMs = 0;
        long listenMs = Math.max(
                LEAST_LISTEN_MS,
                Math.min(MOST_LISTEN_MS, alertSettings.quietTime().toMillis() / 10));
        context.schedule(Duration.ofMillis(listenMs), PunctuationType.WALL_CLOCK_TIME, this::listen);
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
        SnapshotEvent event = record.value();
        String currency = event.currency();
        BadInputException.require(
                record.key().equals(currency), "the key of a %s snapshot must be '%s'", currency, currency);
        long nowMs = context.currentSystemTimeMs();
        QuoteLedger ledger = ledgers.of(currency);
        QuotedDate before = ledger.on(event.date());
        boolean wasTaken =
                !event.retract().isEmpty() && ledger.history().dates().contains(event.date());
        ledgers.apply(event, nowMs);
        if (event.isInstruction() && ledger.dates().isEmpty() && liveMarkets.get(currency) == null) {
            return;
        }
        if (event.confirm() || !event.retract().isEmpty()) {
            boolean left = wasTaken && ledger.on(event.date()).received() == null;
            feeds.put(currency, feedOf(currency, nowMs).instructed(event.date(), left, event.confirm()));
        }
        switch (event.mode()) {
            case HISTORY -> {}
            case REPLAY -> {
                // A round waits for every market, so it is answered even if its date is held.
                if (event.round() != null
                        || ledger.history().knownOn(event.date()).dates().contains(event.date())) {
                    calibration.replay(
                            ledger.history(), event.date(), event.round(), ledgers.revision(currency, nowMs), nowMs);
                }
            }
            case LIVE -> onLive(event, before, nowMs);
        }
    }

    @Override
    public void close() {
        sampleSizes.clear();
        alerts.close();
    }

    private void onLive(SnapshotEvent event, QuotedDate before, long nowMs) {
        String currency = event.currency();
        if (!event.isInstruction()) {
            Feed feed = feedOf(currency, nowMs).heard(event.snapshot(), before, ledgers.of(currency), nowMs);
            feeds.put(currency, feed);
            alerts.listen(ledgers.of(currency).history(), feed, nowMs);
        }
        LiveMarket known = Objects.requireNonNullElse(liveMarkets.get(currency), LiveMarket.NEW);
        if (!mustWait(currency, nowMs)) {
            publishLatest(currency, known.due(nowMs), nowMs);
        } else if (known.dueSinceMs() == 0) {
            liveMarkets.put(currency, known.due(nowMs));
            startTimer();
        }
    }

    private Feed feedOf(String currency, long nowMs) {
        return Objects.requireNonNullElse(feeds.get(currency), Feed.start(nowMs));
    }

    private void listen(long nowMs) {
        for (KeyValue<String, LiveMarket> market : Stores.all(liveMarkets)) {
            alerts.listen(ledgers.of(market.key).history(), feedOf(market.key, nowMs), nowMs);
        }
    }

    private void startTimer() {
        if (timer == null) {
            timer = context.schedule(PAUSE, PunctuationType.WALL_CLOCK_TIME, this::catchUp);
        }
    }

    /** Calibrates the markets that had a snapshot in their pause, or were last calibrated under other settings. */
    private void catchUp(long nowMs) {
        if (listeningSinceMs == 0) {
            listeningSinceMs = nowMs;
            listen(nowMs);
        }
        boolean waiting = false;
        for (KeyValue<String, LiveMarket> market : Stores.all(liveMarkets)) {
            boolean due =
                    market.value.dueSinceMs() != 0 || !market.value.setup().equals(setup);
            if (due && mustWait(market.key, nowMs)) {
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

    private boolean mustWait(String currency, long nowMs) {
        return nowMs < pausedUntilMs.getOrDefault(currency, 0L)
                || feedOf(currency, nowMs).isArriving(nowMs, listeningSinceMs, settleMs);
    }

    private void publishLatest(String currency, LiveMarket market, long nowMs) {
        long started = metrics.config().clock().monotonicTime();
        MarketHistory history = ledgers.of(currency).history();
        Feed feed = feedOf(currency, nowMs);
        CalibratedMarket calibrated = calibration.calibrate(
                history, history.dates().isEmpty() ? AlertCause.dayOf(nowMs) : history.latestDate());
        FactorsEvent event = new FactorsEvent(
                calibrated, false, market.dueSinceMs(), null, ledgers.revision(currency, nowMs), feed.retracted());
        liveMarkets.put(currency, calibration.live(event, market, setup));
        feeds.put(currency, alerts.calibrated(calibrated, history, feed));
        Duration taken = Duration.ofNanos(metrics.config().clock().monotonicTime() - started);
        pausedUntilMs.put(currency, nowMs + taken.plus(PAUSE).toMillis());
        if (taken.compareTo(DEAF_AFTER) > 0) {
            listeningSinceMs = nowMs + taken.toMillis();
        }
    }
}
