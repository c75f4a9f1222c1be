package dev.headroom.calibrator;

import dev.headroom.streaming.alerts.AlertCause;
import dev.headroom.streaming.alerts.AlertLog;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Stores;
import dev.headroom.streaming.topics.DeadLetter;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Raises one alert for each service that makes dead letters, however many, and ends it when they have stopped. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first, and again after it has restored the stores.
final class DeadLetterWatch implements Processor<String, DeadLetter, String, Outbox.Letter> {
    /** How long after a service's last dead letter its alert ends. */
    static final Duration CALM = Duration.ofHours(1);

    /** The least time between two changes of an alert, so that a flood of letters is not one of alerts. */
    static final Duration REPORT_EVERY = Duration.ofSeconds(5);

    /**
     * A service's dead letters since it was last calm.
     *
     * @param last where the last one came from, and its cause
     */
    public record Flood(long firstAtMs, long lastAtMs, long count, String last) {}

    private ProcessorContext<String, Outbox.Letter> context;
    private KeyValueStore<String, Flood> floods;
    private AlertLog log;

    /** Runs only while there is a flood: each tick costs a transaction. */
    private @Nullable Cancellable timer;

    @Override
    public void init(ProcessorContext<String, Outbox.Letter> context) {
        this.context = context;
        floods = context.getStateStore(CalibratorService.FLOODS);
        log = new AlertLog(context, CalibratorService.FLOOD_ALERTS);
        timer = null;
        startTimer();
    }

    @Override
    public void process(Record<String, DeadLetter> record) {
        DeadLetter letter = record.value();
        long nowMs = context.currentSystemTimeMs();
        String last =
                (letter.topic().isEmpty() ? "scheduled work" : "offset " + letter.offset() + " of " + letter.topic())
                        + ": " + letter.cause();
        Flood known = floods.get(letter.service());
        Flood flood = known == null
                ? new Flood(nowMs, nowMs, 1, last)
                : new Flood(known.firstAtMs(), nowMs, known.count() + 1, last);
        floods.put(letter.service(), flood);
        if (known == null) {
            report(letter.service(), flood);
        }
        startTimer();
    }

    private void startTimer() {
        if (timer == null) {
            timer = context.schedule(REPORT_EVERY, PunctuationType.WALL_CLOCK_TIME, this::review);
        }
    }

    private void review(long nowMs) {
        List<KeyValue<String, Flood>> all = Stores.all(floods);
        for (KeyValue<String, Flood> entry : all) {
            report(entry.key, entry.value);
            if (nowMs - entry.value.lastAtMs() >= CALM.toMillis()) {
                floods.put(entry.key, null);
                log.set(AlertKind.DEAD_LETTER, entry.key, List.of());
            }
        }
        if (all.isEmpty() && timer != null) {
            timer.cancel();
            timer = null;
        }
    }

    private void report(String service, Flood flood) {
        String message = "The " + service + " service could not use "
                + (flood.count() == 1 ? "1 record, " : flood.count() + " records; the last was ") + flood.last();
        AlertCause cause = new AlertCause(
                Long.toString(flood.firstAtMs()), AlertCause.dayOf(flood.firstAtMs()), message, flood.count());
        log.set(AlertKind.DEAD_LETTER, service, List.of(cause));
    }
}
