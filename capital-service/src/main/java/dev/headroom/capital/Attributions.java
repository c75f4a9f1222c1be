package dev.headroom.capital;

import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.capital.explain.Attribution;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.streaming.events.PortfolioVersion;
import dev.headroom.streaming.service.Stores;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueStore;

/** Keeps the basis of each portfolio's last two dates, to split the change from one to the next. */
final class Attributions {
    private final KeyValueStore<String, Basis> store;
    private final PortfolioSource portfolios;

    Attributions(KeyValueStore<String, Basis> store, PortfolioSource portfolios) {
        this.store = store;
        this.portfolios = portfolios;
    }

    /** The rolling figure with its change split, unless the previous date's portfolio has been withdrawn since. */
    RollingFigure explain(RollingFigure rolling, Basis now) {
        String prefix = prefix(rolling.currency(), rolling.portfolio());
        LocalDate previous = rolling.previousAsOf();
        Optional<Attribution> attribution = Optional.ofNullable(previous == null ? null : store.get(prefix + previous))
                .flatMap(this::resolve)
                .flatMap(before -> resolve(now).map(after -> Attribution.between(before, after)));

        store.put(prefix + rolling.asOf(), now);
        List<KeyValue<String, Basis>> byDate = Stores.below(store, prefix);
        byDate.subList(0, Math.max(0, byDate.size() - 2)).forEach(old -> store.put(old.key, null));
        return attribution.map(rolling::withAttribution).orElse(rolling);
    }

    void retract(PortfolioVersion portfolio, LocalDate date) {
        store.put(prefix(portfolio.currency(), portfolio.id()) + date, null);
    }

    private static String prefix(String currency, String portfolio) {
        return Fingerprint.of(List.of(currency, portfolio)) + "/";
    }

    private Optional<Attribution.Basis> resolve(Basis basis) {
        return portfolios
                .find(basis.portfolio())
                .map(portfolio -> new Attribution.Basis(basis.parameters(), portfolio, basis.scr()));
    }
}
