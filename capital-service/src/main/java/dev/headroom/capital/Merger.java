package dev.headroom.capital;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.quant.capital.monitoring.MonitoringSettings;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.capital.monitoring.ScrHistory;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.PortfolioVersion;
import dev.headroom.streaming.events.Run;
import dev.headroom.streaming.events.ValuedBatch;
import dev.headroom.streaming.service.LatestValues;
import dev.headroom.streaming.service.Outbox;
import dev.headroom.streaming.topics.Topics;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Turns each whole run of a portfolio into its figures, or into a refusal, and tells the scheduler either way. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first, and again after it has restored the stores.
final class Merger implements Processor<String, ValuedBatch, String, Outbox.Letter> {
    private final Valuations valuations;
    private final PortfolioSource portfolios;
    private final MeterRegistry metrics;
    private final LatestValues latestScr;
    private final Timer latency;
    private final Counter refusals;

    private Outbox outbox;
    private OpenRuns openRuns;
    private Scorecards scorecards;
    private Attributions attributions;
    private KeyValueStore<String, ScrHistory> histories;

    Merger(Valuations valuations, PortfolioSource portfolios, MeterRegistry metrics) {
        this.valuations = valuations;
        this.portfolios = portfolios;
        this.metrics = metrics;
        latestScr = new LatestValues(metrics, "headroom.scr", "portfolio", "The SCR that this instance last computed");
        refusals = Counter.builder("headroom.refusals")
                .description("Figures that this instance has refused")
                .register(metrics);
        latency = Timer.builder("headroom.figure.latency")
                .description("From reading a snapshot or a portfolio to writing its figure")
                .publishPercentileHistogram()
                .minimumExpectedValue(Duration.ofMillis(50))
                .maximumExpectedValue(Duration.ofMinutes(10))
                .register(metrics);
    }

    @Override
    public void init(ProcessorContext<String, Outbox.Letter> context) {
        outbox = new Outbox(context);
        openRuns = new OpenRuns(
                context.getStateStore(CapitalService.BATCHES), context.getStateStore(CapitalService.LAST_RUNS));
        attributions = new Attributions(context.getStateStore(CapitalService.BASES), portfolios);
        scorecards = new Scorecards(
                context.getStateStore(CapitalService.SCORECARDS), context.getStateStore(CapitalService.OPEN_VARS));
        histories = context.getStateStore(CapitalService.HISTORIES);
    }

    @Override
    public void process(Record<String, ValuedBatch> record) {
        openRuns.add(record.value(), this::conclude);
    }

    @Override
    public void close() {
        latestScr.clear();
    }

    private void conclude(List<ValuedBatch> batches) {
        Run run = batches.get(0).run();
        PortfolioVersion portfolio = batches.get(0).entry().portfolio();
        ScrHistory told = historyOf(portfolio);
        ScrHistory history = batches.get(0).entry().retracted().isEmpty() ? told : retract(batches.get(0), told);
        Outcome outcome = batches.stream()
                .map(ValuedBatch::refusal)
                .filter(Objects::nonNull)
                .findFirst()
                .map(refusal -> outcome(run, refusal, null))
                .orElseGet(() -> publish(run, batches, told, history));
        if (outcome.refusal() != null) {
            refusals.increment();
        }
        outbox.send(Topics.OUTCOMES, portfolio.id(), outcome);
        valuations.forget(run);
    }

    /** Takes back the figures that a run names, and any after its own date, and gives the history without them. */
    private ScrHistory retract(ValuedBatch batch, ScrHistory history) {
        PortfolioVersion portfolio = batch.entry().portfolio();
        List<LocalDate> known =
                history.points().stream().map(ScrHistory.Point::asOf).toList();
        NavigableSet<LocalDate> dates = new TreeSet<>(batch.entry().retracted());
        // A date from before the rolling window may have a figure, though the history no longer says so.
        dates.removeIf(date -> known.isEmpty() || (date.isAfter(known.get(0)) && !known.contains(date)));
        known.stream().filter(batch.run().parameters().asOf()::isBefore).forEach(dates::add);
        for (LocalDate date : dates) {
            attributions.retract(portfolio, date);
            outbox.send(Topics.OUTCOMES, portfolio.id(), Outcome.retraction(portfolio, date));
        }
        scorecards.retract(key(portfolio), dates);
        ScrHistory left = history.only(date -> !dates.contains(date));
        histories.put(key(portfolio), left);
        return left;
    }

    /** Sends the figures, unless they are refused. The histories are those before and after any retraction. */
    private Outcome publish(Run run, List<ValuedBatch> batches, ScrHistory told, ScrHistory history) {
        PortfolioVersion portfolio = batches.get(0).entry().portfolio();
        String key = key(portfolio);
        MonitoringSettings settings;
        Figure figure;
        RollingFigure rolling;
        try {
            settings = run.parameters().typedSettings().section(MonitoringSettings.class);
            figure = valuations
                    .of(run)
                    .merge(batches.stream()
                            .flatMap(batch -> batch.losses().stream())
                            .toList());
            rolling = attributions.explain(
                    RollingFigure.of(figure, history, settings.rollingWindowDays()),
                    new Basis(run.parameters(), portfolio, figure.scr()));
        } catch (RuntimeException e) {
            return outcome(run, Valuations.refusal(e), null);
        }
        histories.put(key, history.with(figure, settings.rollingWindowDays()));
        List<Alert> raised = told.equals(history)
                ? Alert.raisedBy(figure, history, settings)
                : Alert.raisedAfterRetraction(figure, told, history, settings);
        raised.forEach(alert -> outbox.send(Topics.ALERTS, portfolio.id(), alert));
        outbox.send(Topics.SCR, figure.portfolio(), figure);
        outbox.send(
                Topics.ROLLING,
                figure.portfolio(),
                rolling.withScores(scorecards.update(key, figure, valuations.of(run))));
        latestScr.set(figure.portfolio(), figure.scr());
        latency.record(Duration.ofMillis(Math.max(0, metrics.config().clock().wallTime() - run.receivedAtMs())));
        boolean latest = history.only(figure.asOf()::isBefore).points().isEmpty();
        return outcome(run, null, latest ? Alert.standingAt(figure, history, settings) : null);
    }

    private ScrHistory historyOf(PortfolioVersion portfolio) {
        return Objects.requireNonNullElse(histories.get(key(portfolio)), ScrHistory.EMPTY);
    }

    /** Amounts in another currency are not comparable, even under the same id. */
    private static String key(PortfolioVersion portfolio) {
        return portfolio.currency() + "/" + portfolio.id();
    }

    private static Outcome outcome(Run run, @Nullable String refusal, @Nullable List<Alert> breaches) {
        String portfolio = run.entries().get(0).portfolio().id();
        return new Outcome(
                run.parameters().currency(), run.parameters().asOf(), portfolio, run.id(), refusal, false, breaches);
    }
}
