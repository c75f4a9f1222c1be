package dev.headroom.simulator;

import static java.util.Objects.requireNonNull;

import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.Round;
import dev.headroom.streaming.service.Stores;
import java.time.LocalDate;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.kafka.streams.state.KeyValueStore;

/** Holds the markets of a replay's rounds until each round is whole, and hands the rounds over in order. */
final class Rounds {
    private static final String LAST_ROUND = "last-round";

    private final KeyValueStore<String, FactorsEvent> store;
    private final KeyValueStore<String, Long> counters;
    private final NavigableMap<LocalDate, SortedMap<String, FactorsEvent>> waiting = new TreeMap<>();

    Rounds(KeyValueStore<String, FactorsEvent> store, KeyValueStore<String, Long> counters) {
        this.store = store;
        this.counters = counters;
        Stores.all(store).forEach(entry -> hold(entry.value));
    }

    /** Takes an event that has a round, and hands over each round that this makes ready with its events. */
    void add(FactorsEvent event, BiConsumer<Round, Collection<FactorsEvent>> ready) {
        hold(event);
        while (!waiting.isEmpty()) {
            SortedMap<String, FactorsEvent> events = waiting.firstEntry().getValue();
            Round round = round(events.values().iterator().next());
            if (!events.keySet().containsAll(round.currencies()) || !isNext(round)) {
                break;
            }
            waiting.pollFirstEntry();
            counters.put(LAST_ROUND, round.date().toEpochDay());
            events.values().stream()
                    .filter(held -> !key(held).equals(key(event)))
                    .forEach(held -> store.put(key(held), null));
            ready.accept(round, events.values());
        }
        if (waiting.containsKey(round(event).date())) {
            store.put(key(event), event);
        }
    }

    private boolean isNext(Round round) {
        Long last = counters.get(LAST_ROUND);
        return round.after() == null || (last != null && last >= round.after().toEpochDay());
    }

    private void hold(FactorsEvent event) {
        waiting.computeIfAbsent(round(event).date(), date -> new TreeMap<>())
                .put(event.market().currency(), event);
    }

    private static Round round(FactorsEvent event) {
        return requireNonNull(event.round());
    }

    private static String key(FactorsEvent event) {
        return round(event).date() + "/" + event.market().currency();
    }
}
