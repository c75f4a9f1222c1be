package dev.headroom.calibrator;

import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.streaming.service.Stores;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.streams.state.KeyValueStore;

/** Each market's history: one store entry for each date, and a cache of the curves that follow from them. */
final class Histories {
    private final KeyValueStore<String, MarketSnapshot> store;
    private final CurveSettings settings;
    private final Map<String, MarketHistory> cache = new HashMap<>();

    Histories(KeyValueStore<String, MarketSnapshot> store, CurveSettings settings) {
        this.store = store;
        this.settings = settings;
    }

    MarketHistory of(String currency) {
        return cache.computeIfAbsent(currency, unused -> {
            MarketHistory history = new MarketHistory(currency, settings);
            Stores.below(store, currency + "/").forEach(entry -> history.add(entry.value));
            return history;
        });
    }

    void add(MarketSnapshot snapshot) {
        MarketHistory history = of(snapshot.currency());
        if (history.add(snapshot)) {
            store.put(
                    snapshot.currency() + "/" + snapshot.date(),
                    history.snapshot(snapshot.date()).orElseThrow());
        }
    }
}
