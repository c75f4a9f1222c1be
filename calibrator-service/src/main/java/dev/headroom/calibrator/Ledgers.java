package dev.headroom.calibrator;

import dev.headroom.quant.market.MarketDate;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.hold.HoldSettings;
import dev.headroom.quant.market.hold.QuoteLedger;
import dev.headroom.quant.market.hold.QuotedDate;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.alerts.AlertCause;
import dev.headroom.streaming.events.MarketRevision;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Stores;
import dev.headroom.streaming.topics.Topics;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * Each market's quotes: one store entry for each date, and a cache of the ledger that follows from them. Every change is
 * also published as a {@link MarketRevision}, which is what an audit reads.
 */
final class Ledgers {
    private final KeyValueStore<String, MarketSnapshot> quotes;

    /** The few dates that have more to them than their quotes, without those. */
    private final KeyValueStore<String, QuotedDate> marks;

    private final KeyValueStore<String, Long> revisions;
    private final Outbox outbox;
    private final Settings settings;
    private final Map<String, QuoteLedger> cache = new HashMap<>();

    Ledgers(ProcessorContext<String, Outbox.Letter> context, Settings settings) {
        quotes = context.getStateStore(CalibratorService.HISTORY);
        marks = context.getStateStore(CalibratorService.MARKS);
        revisions = context.getStateStore(CalibratorService.REVISIONS);
        outbox = new Outbox(context);
        this.settings = settings;
    }

    QuoteLedger of(String currency) {
        return cache.computeIfAbsent(currency, unused -> {
            QuoteLedger ledger = new QuoteLedger(
                    currency, settings.section(CurveSettings.class), settings.section(HoldSettings.class));
            for (KeyValue<String, MarketSnapshot> entry : Stores.below(quotes, currency + "/")) {
                QuotedDate marked = marks.get(entry.key);
                ledger.put(marked == null ? QuotedDate.of(entry.value) : withQuotes(marked, entry.value));
            }
            return ledger;
        });
    }

    /** The market's latest revision. Quotes that were stored before there were revisions are published as the first. */
    long revision(String currency, long nowMs) {
        Long last = revisions.get(currency);
        if (last == null) {
            // Counting on from the clock keeps revisions rising even when the service is reset and its stores are lost.
            long first = nowMs * 1_000;
            of(currency)
                    .dates()
                    .values()
                    .forEach(quoted ->
                            outbox.send(Topics.REVISIONS, currency, new MarketRevision(currency, first, 0, quoted)));
            revisions.put(currency, first);
            return first;
        }
        return last;
    }

    /** Retracts, adds and confirms as an event asks, or refuses it and changes nothing. */
    void apply(SnapshotEvent event, long nowMs) {
        MarketDate day = new MarketDate(event.currency(), event.date());
        MarketSnapshot snapshot = event.isInstruction() ? null : event.snapshot();
        event.retract().forEach(QuoteLedger::requireName);
        long revision = revision(day.currency(), nowMs) + 1;
        QuoteLedger ledger = of(day.currency());
        Map<LocalDate, QuotedDate> before = new TreeMap<>(Map.of(day.date(), ledger.on(day.date())));
        if (!event.retract().isEmpty()) {
            ledger.retract(day.date(), event.retract());
        }
        if (snapshot != null) {
            ledger.add(snapshot, day.date().isAfter(AlertCause.dayOf(nowMs).plusDays(1)));
        }
        if (event.confirm()) {
            ledger.confirm(day.date());
        }
        if (event.mode() == SnapshotEvent.Mode.REPLAY) {
            // A replay has no clock, and may be of a projected market.
            List<QuotedDate> early = ledger.dates().headMap(day.date(), true).descendingMap().values().stream()
                    .takeWhile(QuotedDate::early)
                    .toList();
            for (QuotedDate quoted : early) {
                before.putIfAbsent(quoted.date(), quoted);
                ledger.put(
                        new QuotedDate(quoted.date(), quoted.received(), quoted.standing(), quoted.confirmed(), false));
            }
        }
        before.forEach(
                (date, known) -> save(known, new MarketRevision(day.currency(), revision, nowMs, ledger.on(date))));
    }

    private void save(QuotedDate before, MarketRevision change) {
        QuotedDate now = change.quoted();
        if (!now.equals(before)) {
            String key = change.currency() + "/" + now.date();
            quotes.put(key, now.received());
            if (now.hasMarks() || before.hasMarks()) {
                marks.put(key, now.hasMarks() ? withQuotes(now, null) : null);
            }
            revisions.put(change.currency(), change.revision());
            outbox.send(Topics.REVISIONS, change.currency(), change);
        }
    }

    private static QuotedDate withQuotes(QuotedDate marked, @Nullable MarketSnapshot received) {
        return new QuotedDate(marked.date(), received, marked.standing(), marked.confirmed(), marked.early());
    }
}
