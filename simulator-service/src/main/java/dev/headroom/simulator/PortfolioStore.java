package dev.headroom.simulator;

import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.PortfolioVersion;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Stores;
import dev.headroom.streaming.topics.Topics;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.kafka.streams.state.KeyValueStore;

/** The portfolios: puts their parts together, publishes each version under its content, and deletes it after use. */
final class PortfolioStore {
    private final KeyValueStore<String, HeldVersions> holdings;
    private final KeyValueStore<String, PortfolioEvent> uploads;
    private final Outbox outbox;

    PortfolioStore(
            KeyValueStore<String, HeldVersions> holdings,
            KeyValueStore<String, PortfolioEvent> uploads,
            Outbox outbox) {
        this.holdings = holdings;
        this.uploads = uploads;
        this.outbox = outbox;
    }

    /** The current version of a portfolio, and what it needs of the markets. */
    record Current(PortfolioVersion version, Scope scope) {}

    /** In the order of their ids. */
    List<Current> current() {
        return Stores.all(holdings).stream()
                .flatMap(entry -> currentOf(entry.value).stream())
                .toList();
    }

    /** Empty for a portfolio that has been withdrawn. */
    Optional<Current> current(String id) {
        return currentOf(of(id));
    }

    private static Optional<Current> currentOf(HeldVersions held) {
        return Optional.ofNullable(held.current())
                .map(version -> new Current(
                        version, Objects.requireNonNullElse(held.scope(), Scope.ofMarket(version.currency()))));
    }

    /** Takes a part, and gives the new version if that completes a portfolio which differs from the current one. */
    Optional<Current> add(PortfolioEvent part) {
        String portfolioPrefix = Fingerprint.of(part.id()) + "/";
        String uploadPrefix = portfolioPrefix + Fingerprint.of(List.of(part.upload(), part.parts())) + "/";
        List<PortfolioEvent> parts = new ArrayList<>();
        // Backwards, so that parts which arrive in order are each read only once.
        for (int index = part.parts() - 1; index >= 0; index--) {
            PortfolioEvent found = index == part.part() ? part : uploads.get(key(uploadPrefix, index));
            if (found == null) {
                uploads.put(key(uploadPrefix, part.part()), part);
                return Optional.empty();
            }
            parts.add(0, found);
        }
        Portfolio portfolio = PortfolioEvent.join(parts);
        List<PortfolioEvent> canonical = PortfolioEvent.split(portfolio);
        // This also clears what a publisher that died half-way left behind.
        Stores.below(uploads, portfolioPrefix).forEach(entry -> uploads.put(entry.key, null));
        return makeCurrent(canonical, Pricers.scope(portfolio));
    }

    void withdraw(String id) {
        holdings.put(id, new HeldVersions(null, List.of(), of(id).published(), null));
    }

    void markValued(PortfolioVersion version, LocalDate asOf) {
        HeldVersions holding = of(version.id());
        if (holding.current() != null) {
            holdings.put(version.id(), holding.valuedOn(asOf, version));
        }
    }

    void markRetracted(String id, LocalDate asOf) {
        HeldVersions holding = of(id);
        if (holding.current() != null) {
            holdings.put(id, holding.retracted(asOf));
        }
    }

    /** Deletes the versions of a portfolio that nothing needs any more. */
    void release(String id, Predicate<PortfolioVersion> inUnfinishedRun) {
        HeldVersions holding = of(id);
        List<PortfolioVersion> kept = new ArrayList<>();
        for (PortfolioVersion version : holding.published()) {
            if (holding.needs(version) || inUnfinishedRun.test(version)) {
                kept.add(version);
            } else {
                version.keys().forEach(key -> outbox.send(Topics.PORTFOLIO_VERSIONS, key, null));
            }
        }
        if (kept.isEmpty()) {
            holdings.put(id, null);
        } else if (kept.size() < holding.published().size()) {
            holdings.put(id, new HeldVersions(holding.current(), holding.valued(), kept, holding.scope()));
        }
    }

    private Optional<Current> makeCurrent(List<PortfolioEvent> parts, Scope scope) {
        PortfolioVersion version = PortfolioVersion.of(parts);
        HeldVersions holding = of(version.id());
        if (version.equals(holding.current()) && scope.equals(holding.scope())) {
            return Optional.empty();
        }
        List<PortfolioVersion> published = new ArrayList<>(holding.published());
        if (!published.contains(version)) {
            published.add(version);
            List<String> keys = version.keys();
            parts.forEach(part -> outbox.send(Topics.PORTFOLIO_VERSIONS, keys.get(part.part()), part));
        }
        holdings.put(version.id(), new HeldVersions(version, holding.valued(), published, scope));
        return Optional.of(new Current(version, scope));
    }

    private HeldVersions of(String id) {
        return Objects.requireNonNullElse(holdings.get(id), HeldVersions.NONE);
    }

    private static String key(String uploadPrefix, int part) {
        return String.format(Locale.ROOT, "%s%05d", uploadPrefix, part);
    }
}
