package dev.headroom.app;

import static org.awaitility.Awaitility.await;

import dev.headroom.app.options.Configuration;
import dev.headroom.app.pipeline.Services;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Publisher;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.topics.DeadLetter;
import dev.headroom.streaming.topics.Topics;
import dev.headroom.testing.services.TestRuns;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The services on a real broker, with a publisher and all that has come out. */
public final class LivePipeline implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    public final Cluster cluster;
    public final Publisher publisher;
    public final List<Figure> figures = new ArrayList<>();
    public final List<RollingFigure> rolling = new ArrayList<>();
    public final List<Outcome> outcomes = new ArrayList<>();
    public final List<DeadLetter> deadLetters = new ArrayList<>();

    private final Settings settings;
    private final Services services;
    private final Subscription subscription;

    public LivePipeline(StreamingSettings streaming, Settings settings) {
        this(streaming, settings, Services.ALL);
    }

    public LivePipeline(StreamingSettings streaming, Settings settings, List<Services.Kind> kinds) {
        this(streaming, Configuration.of(settings.flatten()), kinds);
    }

    public LivePipeline(StreamingSettings streaming, Configuration configuration, List<Services.Kind> kinds) {
        settings = configuration.model();
        cluster = Cluster.connect(streaming);
        services = Services.start(cluster, configuration, kinds);
        publisher = new Publisher(cluster);
        subscription = new Subscription(cluster)
                .on(Topics.SCR, figures::add)
                .on(Topics.ROLLING, rolling::add)
                .on(Topics.OUTCOMES, outcomes::add)
                .on(DeadLetter.TOPIC, deadLetters::add);
    }

    /** Waits for the very figure that this history and portfolio give without a broker, and returns it. */
    public Figure awaitFigure(List<MarketSnapshot> history, Portfolio portfolio) {
        Figure expected = Engine.figure(TestRuns.calibrated(history, settings), portfolio);
        awaitThat(() -> figures.contains(expected));
        return expected;
    }

    public void awaitThat(BooleanSupplier condition) {
        publisher.flush();
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(1))
                .atMost(PATIENCE)
                .until(() -> {
                    services.check();
                    subscription.poll();
                    return condition.getAsBoolean();
                });
    }

    @Override
    public void close() {
        subscription.close();
        publisher.close();
        services.close();
        cluster.close();
    }
}
