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
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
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

    private Outbox outbox;
    private OpenRuns openRuns;
    private Scorecards scorecards;
    private Attributions attributions;
    private KeyValueStore<String, ScrHistory> histories;

    Merger(Valuations valuations, PortfolioSource portfolios, MeterRegistry metrics) {
        this.valuations = valuations;
        this.portfolios = portfolios;
        this.metrics = metrics;
        latestScr = new LatestValues(metrics, "headroom.scr", "portfolio");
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
        String refusal = batches.stream()
                .map(ValuedBatch::refusal)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (refusal == null) {
            refusal = publish(run, batches);
        }
        if (refusal != null) {
            metrics.counter("headroom.refusals").increment();
        }
        String portfolio = batches.get(0).entry().portfolio().id();
        outbox.send(
                Topics.OUTCOMES,
                portfolio,
                new Outcome(run.parameters().currency(), run.parameters().asOf(), portfolio, run.id(), refusal));
        valuations.forget(run);
    }

    /** Sends the figures, or gives the reason why there are none. */
    private @Nullable String publish(Run run, List<ValuedBatch> batches) {
        PortfolioVersion portfolio = batches.get(0).entry().portfolio();
        // Amounts in another currency are not comparable, even under the same id.
        String key = portfolio.currency() + "/" + portfolio.id();
        ScrHistory history = Objects.requireNonNullElse(histories.get(key), ScrHistory.EMPTY);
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
            return Valuations.refusal(e);
        }
        histories.put(key, history.with(figure, settings.rollingWindowDays()));
        Alert.raisedBy(figure, history, settings).forEach(alert -> outbox.send(Topics.ALERTS, portfolio.id(), alert));
        outbox.send(Topics.SCR, figure.portfolio(), figure);
        outbox.send(
                Topics.ROLLING,
                figure.portfolio(),
                rolling.withScores(scorecards.update(key, figure, valuations.of(run))));
        latestScr.set(figure.portfolio(), figure.scr());
        latency.record(Duration.ofMillis(Math.max(0, metrics.config().clock().wallTime() - run.receivedAtMs())));
        return null;
    }
}
