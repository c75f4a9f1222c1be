package dev.headroom.simulator;

import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.scenario.MarketJoin;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.RunInputs;
import dev.headroom.streaming.service.Refusals;
import dev.headroom.streaming.service.Stores;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Each market's latest calibration, and the parameters that they give for a scope. */
final class MarketStore {
    private static final String REVISION = "revision/";

    private final KeyValueStore<String, CalibratedMarket> store;
    private final KeyValueStore<String, Long> counters;
    private final NavigableMap<String, CalibratedMarket> latest = new TreeMap<>();

    /** What has been joined since the markets that it draws on last changed. */
    private final Map<Scope, Joined> joined = new HashMap<>();

    /** The parameters of a run, or why the reporting currency's market gives none. */
    record Joined(
            @Nullable ModelParameters parameters, @Nullable String refusal) {}

    /** Markets that only stored format 1 has are read from its store of parameters. */
    MarketStore(
            KeyValueStore<String, CalibratedMarket> store,
            KeyValueStore<String, ParametersEvent> format1,
            KeyValueStore<String, Long> counters) {
        this.counters = counters;
        this.store = store;
        Stores.all(format1).forEach(entry -> latest.put(entry.key, CalibratedMarket.of(entry.value.parameters())));
        Stores.all(store).forEach(entry -> latest.put(entry.key, entry.value));
    }

    /** Takes a market, unless a later date of it is known. A live market's date moves back when one is retracted. */
    void put(FactorsEvent event) {
        CalibratedMarket market = event.market();
        CalibratedMarket known = latest.get(market.currency());
        if (known == null || !market.asOf().isBefore(known.asOf()) || (!event.required() && event.revision() != 0)) {
            counters.put(REVISION + market.currency(), event.revision());
            store.put(market.currency(), market);
            latest.put(market.currency(), market);
            joined.keySet().removeIf(scope -> scope.drawsOn(market.currency()));
        }
    }

    Collection<CalibratedMarket> all() {
        return Collections.unmodifiableCollection(latest.values());
    }

    /** Whether a scope has a currency that no market has come for. */
    boolean lacks(Scope scope) {
        return !scope.factors().stream().map(FactorId::currency).allMatch(latest::containsKey);
    }

    /** The latest date of a market, if it has come. */
    Optional<LocalDate> dateOf(String currency) {
        return Optional.ofNullable(latest.get(currency)).map(CalibratedMarket::asOf);
    }

    /** Where some parameters came from: the latest markets, but for the one of an event that may be of an earlier date. */
    RunInputs inputsOf(ModelParameters parameters, List<Scope> scopes, @Nullable FactorsEvent event) {
        List<RunInputs.MarketVersion> versions = new ArrayList<>();
        latest.forEach((currency, market) -> {
            if (event != null && event.market().currency().equals(currency)) {
                versions.add(
                        new RunInputs.MarketVersion(currency, event.market().asOf(), event.revision()));
            } else if (scopes.stream().anyMatch(scope -> scope.drawsOn(currency))) {
                versions.add(new RunInputs.MarketVersion(
                        currency, market.asOf(), Objects.requireNonNullElse(counters.get(REVISION + currency), 0L)));
            }
        });
        return new RunInputs(parameters.fingerprint(), versions, parameters.settings());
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
