package dev.headroom.streaming.alerts;

import dev.headroom.quant.Fingerprint;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Stores;
import dev.headroom.streaming.topics.Topics;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns the causes that a processor finds into changes of alerts. It keeps the active ones in a store, and writes in the
 * processor's transaction, so each change is published once through any crash.
 */
public final class AlertLog {
    private static final Logger LOG = LoggerFactory.getLogger(AlertLog.class);

    private final KeyValueStore<String, AlertState> active;
    private final ProcessorContext<String, Outbox.Letter> context;
    private final Outbox outbox;

    /** The store is one of {@link AlertState}. */
    public AlertLog(ProcessorContext<String, Outbox.Letter> context, String store) {
        this.context = context;
        active = context.getStateStore(store);
        outbox = new Outbox(context);
    }

    /** Makes these the only active alerts of a kind and subject: raises the new, rewords the changed and ends the rest. */
    public void set(AlertKind kind, String subject, List<AlertCause> causes) {
        set(kind, subject, causes, alert -> false);
    }

    /** The same, with a test of whether an alert that ends is withdrawn. */
    public void set(AlertKind kind, String subject, List<AlertCause> causes, Predicate<AlertState> withdrawn) {
        String prefix = prefix(kind, subject);
        Set<String> kept = causes.stream().map(cause -> prefix + cause.detail()).collect(Collectors.toSet());
        for (KeyValue<String, AlertState> entry : Stores.below(active, prefix)) {
            if (!kept.contains(entry.key)) {
                save(entry.key, entry.value.ended(withdrawn.test(entry.value), now()));
            }
        }
        causes.forEach(cause -> keepActive(prefix + cause.detail(), kind, subject, cause));
    }

    /** Withdraws the active alerts of a kind and subject that the figure of a date raised. */
    public void withdraw(AlertKind kind, String subject, LocalDate asOf) {
        Stores.below(active, prefix(kind, subject)).stream()
                .filter(entry -> entry.value.asOf().equals(asOf))
                .forEach(entry -> save(entry.key, entry.value.ended(true, now())));
    }

    /** Every active alert of one kind. */
    public List<AlertState> active(AlertKind kind) {
        return Stores.below(active, kind + "/").stream()
                .map(entry -> entry.value)
                .toList();
    }

    private void keepActive(String key, AlertKind kind, String subject, AlertCause cause) {
        AlertState known = active.get(key);
        if (known == null) {
            save(key, cause.raised(kind, subject, now()));
            // A dead letter is logged where it is made, and a breach of a limit is a result, not a fault.
            if (!kind.isLimit() && kind != AlertKind.DEAD_LETTER) {
                LOG.warn("{}", cause.message().replaceAll("\\p{Cntrl}", " "));
            }
        } else if (!known.message().equals(cause.message())
                && (!kind.isLimit() || known.asOf().equals(cause.asOf()))) {
            // A breach keeps the words of the date that raised it: each later figure is no news.
            save(
                    key,
                    new AlertState(
                            known.id(),
                            kind,
                            subject,
                            known.asOf(),
                            known.raisedAt(),
                            true,
                            cause.message(),
                            false,
                            cause.count(),
                            now()));
        }
    }

    private void save(String key, AlertState alert) {
        active.put(key, alert.active() ? alert : null);
        outbox.send(alert.kind().isLimit() ? Topics.LIMITS : Topics.PIPELINE_ALERTS, alert.subject(), alert);
    }

    private String now() {
        return AlertState.time(context.currentSystemTimeMs());
    }

    private static String prefix(AlertKind kind, String subject) {
        return kind + "/" + Fingerprint.of(subject) + "/";
    }
}
