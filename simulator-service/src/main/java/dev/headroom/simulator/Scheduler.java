package dev.headroom.simulator;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.streaming.alerts.AlertCause;
import dev.headroom.streaming.alerts.AlertLog;
import dev.headroom.streaming.events.FactorsEvent;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.ParametersEvent;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.PortfolioVersion;
import dev.headroom.streaming.events.Round;
import dev.headroom.streaming.events.RunInputs;
import dev.headroom.streaming.events.UndertakingEvent;
import dev.headroom.streaming.service.LatestValues;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.topics.Topics;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * The pipeline's one point of decision: which parameters meet which version of which portfolio, and when.
 *
 * <p>It sees every market's factors, the portfolios and outcomes in a single task. All that follows it is a pure function of the run.
 */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first, and again after it has restored the stores.
final class Scheduler implements Processor<String, Object, String, Outbox.Letter> {

    private static final Duration CHASE_EVERY = Duration.ofSeconds(10);

    private final Batching batching;
    private final Counter supersededRuns;
    private final LatestValues runs;
    private final LatestValues superseded;

    private ProcessorContext<String, Outbox.Letter> context;
    private Outbox outbox;
    private MarketStore markets;
    private Rounds rounds;
    private PortfolioStore holdings;
    private RunQueue queue;
    private PositionScheduler positions;
    private PortfolioAlerts alerts;

    Scheduler(Batching batching, MeterRegistry metrics) {
        this.batching = batching;
        supersededRuns = Counter.builder("headroom.runs.superseded")
                .description("Live runs that newer parameters replaced before they started")
                .register(metrics);
        superseded = new LatestValues(
                metrics,
                "headroom.scr.superseded",
                "portfolio",
                "1 while a portfolio is refused, so that its last SCR is not of its present positions or market");
        runs = new LatestValues(metrics, "headroom.runs", "state", "Runs that are in flight or waiting");
    }

    @Override
    public void init(ProcessorContext<String, Outbox.Letter> context) {
        this.context = context;
        outbox = new Outbox(context);
        markets = new MarketStore(
                context.getStateStore(SimulatorService.FACTORS),
                context.getStateStore(SimulatorService.MARKETS),
                context.getStateStore(SimulatorService.COUNTERS));
        rounds = new Rounds(
                context.getStateStore(SimulatorService.ROUNDS), context.getStateStore(SimulatorService.COUNTERS));
        holdings = new PortfolioStore(
                context.getStateStore(SimulatorService.HOLDINGS),
                context.getStateStore(SimulatorService.UPLOADS),
                outbox);
        queue = new RunQueue(
                context.getStateStore(SimulatorService.RUNS),
                context.getStateStore(SimulatorService.COUNTERS),
                context.getStateStore(SimulatorService.RETRACTIONS),
                batching,
                outbox);
        positions = new PositionScheduler(context, markets, holdings);
        alerts = new PortfolioAlerts(
                new AlertLog(context, SimulatorService.ALERTS),
                context.getStateStore(SimulatorService.DOUBTS),
                superseded);
        context.schedule(CHASE_EVERY, PunctuationType.WALL_CLOCK_TIME, nowMs -> {
            queue.chase(nowMs);
            alerts.review(queue::has, nowMs);
        });
    }

    @Override
    public void process(Record<String, Object> record) {
        long nowMs = context.currentSystemTimeMs();
        if (record.value() instanceof FactorsEvent factors) {
            onFactors(factors, nowMs);
        } else if (record.value() instanceof ParametersEvent parameters && !parameters.withFactors()) {
            onFactors(FactorsEvent.of(parameters), nowMs);
        } else if (record.value() instanceof PortfolioEvent portfolio) {
            BadInputException.require(
                    record.key().equals(portfolio.id()), "the key of portfolio '%s' must be its id", portfolio.id());
            onPortfolio(portfolio, nowMs);
            positions.onPortfolio(portfolio.id());
        } else if (record.value() instanceof UndertakingEvent event) {
            positions.onUndertaking(record.key(), event.undertaking());
        } else if (record.value() instanceof Outcome outcome) {
            onOutcome(outcome, nowMs);
        }
        queue.advance(nowMs);
        int inFlight = queue.inFlight().size();
        runs.set("in-flight", inFlight);
        runs.set("waiting", queue.size() - inFlight);
    }

    @Override
    public void close() {
        runs.clear();
        superseded.clear();
    }

    private void onFactors(FactorsEvent event, long nowMs) {
        if (event.round() != null) {
            rounds.add(event, (round, events) -> onRound(round, events, nowMs));
            return;
        }
        CalibratedMarket market = event.market();
        List<PortfolioStore.Current> affected = holdings.current().stream()
                .filter(held -> held.scope().drawsOn(market.currency()))
                .toList();
        List<MarketStore.Joined> before = event.required()
                ? List.of()
                : affected.stream().map(held -> markets.join(held.scope())).toList();
        markets.put(event);
        positions.onMarket(market, event.required());
        Map<ModelParameters, List<PortfolioStore.Current>> due = new LinkedHashMap<>();
        for (int i = 0; i < affected.size(); i++) {
            PortfolioStore.Current held = affected.get(i);
            MarketStore.Joined joined = markets.join(held.scope(), market);
            List<LocalDate> retracted =
                    event.required() ? List.of() : retracted(event, held.scope(), before.get(i), joined);
            if (!retracted.isEmpty()) {
                queue.retract(held.version().id(), retracted);
            }
            // A tick in what a portfolio does not use leaves its figure as it is.
            if (event.required() || !retracted.isEmpty() || !joined.equals(before.get(i))) {
                if (joined.parameters() != null) {
                    due.computeIfAbsent(joined.parameters(), key -> new ArrayList<>())
                            .add(held);
                } else if (!event.required()) {
                    refuse(held, joined, nowMs);
                }
            }
        }
        due.forEach((parameters, held) -> {
            List<PortfolioVersion> portfolios = trace(parameters, held, event);
            ParametersEvent cause = new ParametersEvent(parameters, event.required(), event.receivedAtMs());
            if (event.required()) {
                queue.add(cause, portfolios, nowMs);
            } else if (queue.supersede(cause, portfolios, nowMs) > 0) {
                supersededRuns.increment();
            }
        });
    }

    /** The dates whose figures a portfolio loses: those that were retracted, and its latest if its date moves back. */
    private static List<LocalDate> retracted(
            FactorsEvent event, Scope scope, MarketStore.Joined before, MarketStore.Joined now) {
        // Any market might quote a route to an exchange rate, but a third currency's has mattered only if this changes
        // it.
        String currency = event.market().currency();
        boolean used = !now.equals(before)
                || scope.factors().stream()
                        .anyMatch(factor -> factor.currency().equals(currency)
                                || factor.name().equals(currency));
        List<LocalDate> dates = new ArrayList<>(used ? event.retracted() : List.of());
        if (before.parameters() != null
                && now.parameters() != null
                && now.parameters().asOf().isBefore(before.parameters().asOf())) {
            dates.add(before.parameters().asOf());
        }
        return dates;
    }

    /** Publishes where the parameters of a run came from, and gives the versions that it values. */
    private List<PortfolioVersion> trace(
            ModelParameters parameters, List<PortfolioStore.Current> held, @Nullable FactorsEvent event) {
        RunInputs inputs = markets.inputsOf(
                parameters,
                held.stream().map(PortfolioStore.Current::scope).distinct().toList(),
                event);
        outbox.send(Topics.RUN_INPUTS, inputs.parameters(), inputs);
        return held.stream().map(PortfolioStore.Current::version).toList();
    }

    /** Every portfolio gets one outcome for a round, from a run or from here. */
    private void onRound(Round round, Collection<FactorsEvent> events, long nowMs) {
        events.forEach(markets::put);
        positions.onRound(round);
        Map<ModelParameters, List<PortfolioStore.Current>> due = new LinkedHashMap<>();
        for (PortfolioStore.Current held : holdings.current()) {
            PortfolioVersion version = held.version();
            // A replay reports its own refusals.
            alerts.dropDoubt(version.id());
            MarketStore.Joined joined = markets.join(held.scope());
            ModelParameters parameters = joined.parameters();
            if (parameters != null && !parameters.asOf().isBefore(round.since())) {
                due.computeIfAbsent(parameters, key -> new ArrayList<>()).add(held);
            } else {
                outbox.send(
                        Topics.OUTCOMES,
                        version.id(),
                        new Outcome(version.currency(), round.date(), version.id(), 0, joined.refusal()));
            }
        }
        long receivedAtMs =
                events.stream().mapToLong(FactorsEvent::receivedAtMs).max().orElse(nowMs);
        due.forEach((parameters, held) ->
                queue.add(new ParametersEvent(parameters, true, receivedAtMs), trace(parameters, held, null), nowMs));
    }

    private void onPortfolio(PortfolioEvent event, long nowMs) {
        if (event.withdrawn()) {
            holdings.withdraw(event.id());
            queue.drop(event.id());
            alerts.withdrawn(event.id());
        } else {
            holdings.add(event).ifPresent(held -> revalue(held, nowMs));
        }
        holdings.release(event.id(), queue::uses);
    }

    /** Values a new version on the latest markets, together with whatever was waiting for the same parameters. */
    private void revalue(PortfolioStore.Current held, long nowMs) {
        MarketStore.Joined joined = markets.join(held.scope());
        ModelParameters parameters = joined.parameters();
        if (parameters == null) {
            refuse(held, joined, nowMs);
        } else {
            queue.supersede(
                    new ParametersEvent(parameters, false, nowMs), trace(parameters, List.of(held), null), nowMs);
        }
    }

    /** Says that a portfolio can have no run. If it is in one, this waits for that outcome, so as to come after it. */
    private void refuse(PortfolioStore.Current held, MarketStore.Joined joined, long nowMs) {
        PortfolioVersion version = held.version();
        queue.drop(version.id());
        if (!queue.has(version.id())) {
            queue.toRetract(version.id())
                    .forEach(date -> outbox.send(Topics.OUTCOMES, version.id(), Outcome.retraction(version, date)));
            LocalDate asOf = markets.dateOf(version.currency()).orElse(AlertCause.dayOf(nowMs));
            alerts.refused(
                    new Outcome(version.currency(), asOf, version.id(), 0, joined.refusal()),
                    markets.dateOf(version.currency()).isEmpty(),
                    nowMs);
        }
    }

    private void onOutcome(Outcome outcome, long nowMs) {
        if (outcome.retracted()) {
            holdings.markRetracted(outcome.subject(), outcome.asOf());
            alerts.retracted(outcome);
            return;
        }
        boolean live = queue.isLive(outcome.run());
        queue.finish(outcome.run(), outcome.subject()).ifPresent(version -> {
            if (outcome.refusal() == null) {
                holdings.markValued(version, outcome.asOf());
            }
            holdings.release(version.id(), queue::uses);
            holdings.current(version.id()).ifPresent(held -> report(outcome, held, live, nowMs));
        });
    }

    private void report(Outcome outcome, PortfolioStore.Current held, boolean live, long nowMs) {
        if (outcome.refusal() == null) {
            alerts.valued(outcome);
        } else if (live) {
            alerts.refused(outcome, markets.lacks(held.scope()), nowMs);
        }
        if (live && markets.join(held.scope()).parameters() == null) {
            refuse(held, markets.join(held.scope()), nowMs);
        }
    }
}
