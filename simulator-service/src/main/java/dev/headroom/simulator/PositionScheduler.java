package dev.headroom.simulator;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.capital.solvency.SolvencyMarket;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.Scope;
import dev.headroom.streaming.events.PortfolioVersion;
import dev.headroom.streaming.events.Round;
import dev.headroom.streaming.events.SolvencyOutcome;
import dev.headroom.streaming.events.SolvencyRequest;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.service.Refusals;
import dev.headroom.streaming.service.Stores;
import dev.headroom.streaming.topics.Topics;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Decides when each undertaking's position is due, and with which markets and versions of its portfolios. */
final class PositionScheduler {
    static final String UNDERTAKINGS = "undertakings";
    static final String LAST_ORDERS = "last-orders";

    private final KeyValueStore<String, Undertaking> store;
    /** The fingerprint of what was last sent for each, so that a tick which changes nothing sends nothing. */
    private final KeyValueStore<String, String> lastOrders;

    private final SortedMap<String, Undertaking> undertakings = new TreeMap<>();
    private final MarketStore markets;
    private final PortfolioStore holdings;
    private final Outbox outbox;

    PositionScheduler(ProcessorContext<String, Outbox.Letter> context, MarketStore markets, PortfolioStore holdings) {
        store = context.getStateStore(UNDERTAKINGS);
        lastOrders = context.getStateStore(LAST_ORDERS);
        this.markets = markets;
        this.holdings = holdings;
        outbox = new Outbox(context);
        Stores.all(store).forEach(entry -> undertakings.put(entry.key, entry.value));
    }

    void onUndertaking(String name, @Nullable Undertaking undertaking) {
        if (undertaking == null) {
            undertakings.remove(name);
            lastOrders.put(name, null);
            store.put(name, null);
        } else if (!undertaking.equals(undertakings.get(name))) {
            BadInputException.require(
                    name.equals(undertaking.name()),
                    "the key of undertaking '%s' must be its name",
                    undertaking.name());
            undertakings.put(name, undertaking);
            store.put(name, undertaking);
            order(undertaking, markets.all(), null);
        }
    }

    /** Call it after the portfolio has changed. */
    void onPortfolio(String id) {
        undertakings.values().stream()
                .filter(one -> one.portfolios().contains(id))
                .forEach(one -> order(one, markets.all(), null));
    }

    /** Call it after the market has been stored. A date that is required may be before the latest. */
    void onMarket(CalibratedMarket market, boolean required) {
        List<CalibratedMarket> seen = required
                ? Stream.concat(
                                markets.all().stream()
                                        .filter(other -> !other.currency().equals(market.currency())),
                                Stream.of(market))
                        .toList()
                : List.copyOf(markets.all());
        Round day = new Round(market.asOf(), market.asOf(), null, List.of(market.currency()));
        undertakings.values().forEach(one -> order(one, seen, required ? day : null));
    }

    /** Every undertaking gets a position or an outcome for a round. */
    void onRound(Round round) {
        undertakings.values().forEach(one -> order(one, markets.all(), round));
    }

    private void order(Undertaking undertaking, Collection<CalibratedMarket> seen, @Nullable Round round) {
        String name = undertaking.name();
        LocalDate date = round == null ? null : round.date();
        SolvencyRequest request;
        try {
            request = request(undertaking, seen, round != null);
        } catch (RuntimeException e) {
            SolvencyOutcome outcome = new SolvencyOutcome(name, date, Refusals.cause(e));
            if (isNew(name, outcome) || round != null) {
                outbox.send(Topics.SOLVENCY_OUTCOMES, name, outcome);
            }
            return;
        }
        if (round != null && request.market().parameters().asOf().isBefore(round.since())) {
            outbox.send(Topics.SOLVENCY_OUTCOMES, name, new SolvencyOutcome(name, date, null));
        } else if (isNew(name, List.of(undertaking, request.portfolios(), request.market())) || round != null) {
            outbox.send(Topics.SOLVENCY_REQUESTS, name, request);
        }
    }

    private SolvencyRequest request(Undertaking undertaking, Collection<CalibratedMarket> seen, boolean required) {
        List<PortfolioStore.Current> published = holdings.current();
        List<PortfolioVersion> versions = new ArrayList<>();
        Scope scope = Scope.of(undertaking.currency(), List.of());
        for (String id : undertaking.portfolios()) {
            PortfolioStore.Current held = published.stream()
                    .filter(one -> one.version().id().equals(id))
                    .findFirst()
                    .orElseThrow(
                            () -> new BadInputException("its portfolio " + id + " has not been published; publish it"));
            BadInputException.require(
                    held.version().currency().equals(undertaking.currency()),
                    "its portfolio %s is reported in %s; publish it with capital.reportingCurrency=%s",
                    id,
                    held.version().currency(),
                    undertaking.currency());
            versions.add(held.version());
            scope = scope.and(held.scope());
        }
        return new SolvencyRequest(undertaking, versions, SolvencyMarket.of(scope, seen), required);
    }

    private boolean isNew(String name, Object order) {
        String fingerprint = Fingerprint.of(order);
        boolean isNew = !fingerprint.equals(lastOrders.get(name));
        if (isNew) {
            lastOrders.put(name, fingerprint);
        }
        return isNew;
    }
}
