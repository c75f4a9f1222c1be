package dev.headroom.simulator;

import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.scenario.MarketJoin;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.service.Refusals;
import dev.headroom.streaming.service.Stores;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Each market's latest calibration, and the parameters that they give for a scope. */
final class MarketStore {
    private final KeyValueStore<String, CalibratedMarket> store;
    private final SortedMap<String, CalibratedMarket> latest = new TreeMap<>();

    /** What has been joined since the markets that it draws on last changed. */
    private final Map<Scope, Joined> joined = new HashMap<>();

    /** The parameters of a run, or why the reporting currency's market gives none. */
    record Joined(
            @Nullable ModelParameters parameters, @Nullable String refusal) {}

    /** Markets that only stored format 1 has are read from its store of parameters. */
    MarketStore(KeyValueStore<String, CalibratedMarket> store, KeyValueStore<String, ParametersEvent> format1) {
        this.store = store;
        Stores.all(format1).forEach(entry -> latest.put(entry.key, CalibratedMarket.of(entry.value.parameters())));
        Stores.all(store).forEach(entry -> latest.put(entry.key, entry.value));
    }

    /** Takes a market, unless a later date of it is known. */
    void put(CalibratedMarket market) {
        CalibratedMarket known = latest.get(market.currency());
        if (known == null || !market.asOf().isBefore(known.asOf())) {
            store.put(market.currency(), market);
            latest.put(market.currency(), market);
            joined.keySet().removeIf(scope -> scope.drawsOn(market.currency()));
        }
    }

    Collection<CalibratedMarket> all() {
        return Collections.unmodifiableCollection(latest.values());
    }

    Joined join(Scope scope) {
        return joined.computeIfAbsent(scope, key -> join(key, latest.values()));
    }

    /** The same with one market as given, which may be of an earlier date than the latest. */
    Joined join(Scope scope, CalibratedMarket market) {
        if (market.equals(latest.get(market.currency()))) {
            return join(scope);
        }
        SortedMap<String, CalibratedMarket> markets = new TreeMap<>(latest);
        markets.put(market.currency(), market);
        return join(scope, markets.values());
    }

    private static Joined join(Scope scope, Collection<CalibratedMarket> markets) {
        try {
            ModelParameters parameters = MarketJoin.of(scope, markets);
            parameters.rates().required();
            return new Joined(parameters, null);
        } catch (RuntimeException e) {
            return new Joined(null, Refusals.cause(e));
        }
    }
}
