package dev.headroom.capital;

import dev.headroom.streaming.events.ValuedBatch;
import dev.headroom.streaming.service.Stores;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * Collects each portfolio's valued batches, and hands over whole runs in the scheduler's order, once each.
 *
 * <p>The batches are kept decoded beside the store, which is read only after a restart.
 */
final class OpenRuns {
    private final KeyValueStore<String, ValuedBatch> store;
    private final KeyValueStore<String, Long> lastRuns;
    private final Map<String, NavigableMap<Long, NavigableMap<Integer, ValuedBatch>>> byPortfolio = new HashMap<>();

    OpenRuns(KeyValueStore<String, ValuedBatch> store, KeyValueStore<String, Long> lastRuns) {
        this.store = store;
        this.lastRuns = lastRuns;
        Stores.all(store).forEach(entry -> hold(entry.value));
    }

    /** Hands over the batches of each run that this one makes ready, in order. A repeated batch changes nothing. */
    void add(ValuedBatch batch, Consumer<List<ValuedBatch>> ready) {
        String portfolio = portfolio(batch);
        if (batch.run().id() <= lastRun(portfolio)) {
            return;
        }
        NavigableMap<Long, NavigableMap<Integer, ValuedBatch>> runs = hold(batch);
        for (Optional<List<ValuedBatch>> next = next(portfolio, runs); next.isPresent(); next = next(portfolio, runs)) {
            ready.accept(next.get());
            long id = next.get().get(0).run().id();
            lastRuns.put(portfolio, id);
            // Any earlier run is one that the scheduler no longer waits for.
            NavigableMap<Long, NavigableMap<Integer, ValuedBatch>> done = runs.headMap(id, true);
            done.values().forEach(batches -> batches.values().forEach(old -> store.put(key(old), null)));
            done.clear();
        }
        if (runs.containsKey(batch.run().id())) {
            store.put(key(batch), batch);
        } else if (runs.isEmpty()) {
            byPortfolio.remove(portfolio);
        }
    }

    private Optional<List<ValuedBatch>> next(
            String portfolio, NavigableMap<Long, NavigableMap<Integer, ValuedBatch>> runs) {
        long last = lastRun(portfolio);
        return runs.values().stream()
                .filter(batches ->
                        batches.size() == batches.firstEntry().getValue().run().batches())
                .filter(batches -> batches.values().stream()
                        .anyMatch(batch -> batch.entry().after() <= last))
                .findFirst()
                .map(batches -> List.copyOf(batches.values()));
    }

    private NavigableMap<Long, NavigableMap<Integer, ValuedBatch>> hold(ValuedBatch batch) {
        NavigableMap<Long, NavigableMap<Integer, ValuedBatch>> runs =
                byPortfolio.computeIfAbsent(portfolio(batch), id -> new TreeMap<>());
        runs.computeIfAbsent(batch.run().id(), id -> new TreeMap<>()).put(batch.index(), batch);
        return runs;
    }

    private long lastRun(String portfolio) {
        return Objects.requireNonNullElse(lastRuns.get(portfolio), 0L);
    }

    private static String portfolio(ValuedBatch batch) {
        return batch.entry().portfolio().id();
    }

    private static String key(ValuedBatch batch) {
        return batch.run().id() + "/" + batch.index() + "/" + portfolio(batch);
    }
}
