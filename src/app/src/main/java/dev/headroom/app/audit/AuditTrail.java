package dev.headroom.app.audit;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.market.hold.HoldSettings;
import dev.headroom.quant.market.hold.QuoteLedger;
import dev.headroom.quant.market.hold.QuotedDate;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.RunInputs;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a published figure on a pipeline's topics, and all that it was computed from. It writes nothing. */
final class AuditTrail {
    /** A figure, and when it was published. */
    record Published(Figure figure, long atMs) {}

    /** A market's quotes as they stood for a figure, and the date on which it was calibrated. */
    record Market(String currency, LocalDate asOf, List<QuotedDate> dates) {
        MarketHistory history(Settings settings) {
            QuoteLedger ledger = new QuoteLedger(
                    currency, settings.section(CurveSettings.class), settings.section(HoldSettings.class));
            dates.forEach(ledger::put);
            return ledger.history().knownOn(asOf);
        }
    }

    /** All that a figure is a function of. */
    record Sources(List<Market> markets, Portfolio portfolio, Settings settings) {}

    private final Cluster cluster;

    AuditTrail(Cluster cluster) {
        this.cluster = cluster;
    }

    /** A portfolio's figures, retracted or not, in the order in which they were published. */
    List<Published> figures(String portfolio, LocalDate asOf) {
        List<Published> found = new ArrayList<>();
        NavigableSet<LocalDate> dates = new TreeSet<>();
        read(Topics.SCR, (figure, atMs) -> {
            if (figure.portfolio().equals(portfolio)) {
                dates.add(figure.asOf());
                if (figure.asOf().equals(asOf)) {
                    found.add(new Published(figure, atMs));
                }
            }
        });
        BadInputException.require(
                !dates.isEmpty(),
                "%s has no figure of a portfolio '%s'; check its id and streaming.topicPrefix",
                cluster.name(Topics.SCR),
                portfolio);
        BadInputException.require(
                !found.isEmpty(),
                "%s has no figure for %s; the nearest are of %s",
                portfolio,
                asOf,
                Stream.of(dates.lower(asOf), dates.higher(asOf))
                        .filter(Objects::nonNull)
                        .map(LocalDate::toString)
                        .collect(Collectors.joining(" and ")));
        return found;
    }

    Sources sourcesOf(Published published) {
        Figure figure = published.figure();
        Portfolio portfolio = portfolio(figure);
        List<RunInputs> runs = new ArrayList<>();
        read(Topics.RUN_INPUTS, (run, atMs) -> {
            // Any run with these parameters gives the digits. The last one before the figure is its own.
            if (run.parameters().equals(figure.trace().parameters()) && (runs.isEmpty() || atMs <= published.atMs())) {
                runs.add(run);
            }
        });
        RunInputs run = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (run == null
                || run.markets().stream()
                        .anyMatch(market -> market.currency().equals(figure.currency()) && market.revision() == 0)) {
            return byTime(published, portfolio);
        }
        Scope scope = Pricers.scope(portfolio);
        List<RunInputs.MarketVersion> versions = run.markets().stream()
                .filter(market -> scope.drawsOn(market.currency()))
                .toList();
        return new Sources(markets(versions), portfolio, Settings.DEFAULTS.with(run.settings()));
    }

    private List<Market> markets(List<RunInputs.MarketVersion> versions) {
        Map<RunInputs.MarketVersion, SortedMap<LocalDate, QuotedDate>> markets = new LinkedHashMap<>();
        versions.forEach(version -> markets.put(version, new TreeMap<>()));
        read(
                Topics.REVISIONS,
                (change, atMs) -> markets.forEach((version, dates) -> {
                    // Quotes from before there were revisions came out as the first, and have no time of arrival.
                    if (change.currency().equals(version.currency())
                            && (change.revision() <= version.revision()
                                    || (version.revision() == 0 && change.receivedAtMs() == 0))) {
                        dates.put(change.quoted().date(), change.quoted());
                    }
                }));
        List<Market> found = new ArrayList<>();
        markets.forEach((version, dates) ->
                found.add(new Market(version.currency(), version.asOf(), List.copyOf(dates.values()))));
        return found;
    }

    /**
     * The sources of a figure from before runs named their inputs. Its one market held no quote back, and is taken to have
     * had every snapshot that was written before its parameters were.
     */
    private Sources byTime(Published published, Portfolio portfolio) {
        Figure figure = published.figure();
        NavigableMap<Long, ModelParameters> candidates = new TreeMap<>();
        read(Topics.PARAMETERS, (event, atMs) -> {
            ModelParameters parameters = event.parameters();
            if (parameters.currency().equals(figure.currency())
                    && parameters.asOf().equals(figure.asOf())) {
                candidates.put(atMs, parameters);
            }
        });
        Map.Entry<Long, ModelParameters> found = candidates.entrySet().stream()
                .filter(entry ->
                        entry.getValue().fingerprint().equals(figure.trace().parameters()))
                .findFirst()
                .or(() -> Optional.ofNullable(candidates.floorEntry(published.atMs())))
                .orElseThrow(() -> gone("the parameters " + figure.trace().parameters(), Topics.RUN_INPUTS));
        Settings settings = Settings.DEFAULTS.with(found.getValue().settings()).with("market.hold", false);
        QuoteLedger ledger = new QuoteLedger(
                figure.currency(), settings.section(CurveSettings.class), settings.section(HoldSettings.class));
        read(Topics.QUOTES, (event, atMs) -> {
            if (event.currency().equals(figure.currency())
                    && atMs <= found.getKey()
                    && !event.date().isAfter(figure.asOf())) {
                usable(event::snapshot).ifPresent(snapshot -> ledger.add(snapshot, false));
            }
        });
        return new Sources(
                List.of(new Market(
                        figure.currency(),
                        figure.asOf(),
                        List.copyOf(ledger.dates().values()))),
                portfolio,
                settings);
    }

    private Portfolio portfolio(Figure figure) {
        Map<List<Object>, SortedMap<Integer, PortfolioEvent>> uploads = new HashMap<>();
        List<Portfolio> found = new ArrayList<>();
        read(Topics.PORTFOLIOS, (part, atMs) -> {
            if (found.isEmpty() && part.id().equals(figure.portfolio()) && !part.withdrawn()) {
                SortedMap<Integer, PortfolioEvent> parts =
                        uploads.computeIfAbsent(List.of(part.upload(), part.parts()), upload -> new TreeMap<>());
                parts.put(part.part(), part);
                if (parts.size() == part.parts()) {
                    uploads.clear();
                    usable(() -> PortfolioEvent.join(List.copyOf(parts.values())))
                            .filter(portfolio ->
                                    portfolio.version().equals(figure.trace().portfolioVersion()))
                            .ifPresent(found::add);
                }
            }
        });
        if (found.isEmpty()) {
            throw gone("version " + figure.trace().portfolioVersion() + " of " + figure.portfolio(), Topics.PORTFOLIOS);
        }
        return found.get(0);
    }

    /** Empty for a record that the pipeline could not use either, and made a dead letter of. */
    private static <T> Optional<T> usable(Supplier<T> content) {
        try {
            return Optional.of(content.get());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private ClusterException gone(String what, Topic<?> topic) {
        return new ClusterException("the figure cannot be reproduced: " + cluster.name(topic) + " does not have " + what
                + "; its retention may have been shortened");
    }

    /** Reads a whole topic, of which one that does not exist has nothing. */
    private <V> void read(Topic<V> topic, ObjLongConsumer<V> handler) {
        if (!cluster.partitions(List.of(cluster.name(topic))).isEmpty()) {
            try (Subscription subscription = new Subscription(cluster)) {
                subscription.onTimed(topic, handler).catchUp();
            }
        }
    }
}
