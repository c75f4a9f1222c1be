package dev.headroom.dashboard;

import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.http.HttpSettings;
import dev.headroom.streaming.http.Monitor;
import dev.headroom.streaming.http.WriteRoute;
import dev.headroom.streaming.topics.Topics;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An ordinary subscriber of the output topics that serves the page and the API. It keeps no state of its own. */
public final class Dashboard implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Dashboard.class);
    private static final long RETRY_MILLIS = 1000;
    private static final long STOP_MILLIS = 2000;

    private final Cluster cluster;
    private final Views views;
    private final FigureStream stream;
    private final Monitor monitor;
    private final List<Gauge> gauges;
    private final Thread reader = new Thread(this::read, "dashboard");
    private volatile boolean closing;
    private volatile @Nullable String problem;

    private Dashboard(Cluster cluster, HttpSettings http, int port, Views views, List<WriteRoute> writes) {
        this.cluster = cluster;
        this.views = views;
        stream = new FigureStream(views::latest);
        monitor = Monitor.start(cluster, http, port, Routes.of(views, stream, cluster.health()), writes);
        gauges = Arrays.stream(AlertKind.values())
                .map(kind -> activeAlerts(kind, views, cluster.metrics()))
                .toList();
    }

    private static Gauge activeAlerts(AlertKind kind, Views views, MeterRegistry metrics) {
        return Gauge.builder(
                        "headroom.alerts.active",
                        () -> views.alerts().stream()
                                .filter(alert -> alert.active() && alert.kind() == kind)
                                .count())
                .description("Alerts whose cause has not gone")
                .tag("kind", kind.toString())
                .register(metrics);
    }

    /** One that takes no writes. Port 0 takes any free port. The note, unless it is empty, heads every page. */
    public static Dashboard start(Cluster cluster, HttpSettings http, int port, String note) {
        return start(cluster, http, port, new Views(note), List.of());
    }

    /** One that keeps some views up to date, and also serves the routes that write. */
    public static Dashboard start(Cluster cluster, HttpSettings http, int port, Views views, List<WriteRoute> writes) {
        cluster.createTopics(List.of(
                Topics.SCR,
                Topics.ROLLING,
                Topics.ALERTS,
                Topics.PARAMETERS,
                Topics.OUTCOMES,
                Topics.PIPELINE_ALERTS,
                Topics.LIMITS,
                Topics.REVISIONS,
                Topics.FACTORS,
                Topics.UNDERTAKINGS,
                Topics.SOLVENCY,
                Topics.SOLVENCY_OUTCOMES));
        Dashboard dashboard = new Dashboard(cluster, http, port, views, writes);
        cluster.health().watch("dashboard", () -> Optional.ofNullable(dashboard.problem));
        dashboard.reader.setDaemon(true);
        dashboard.reader.start();
        return dashboard;
    }

    public String url() {
        return monitor.url();
    }

    @Override
    public void close() {
        closing = true;
        monitor.close();
        gauges.forEach(cluster.metrics()::remove);
        try {
            reader.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void read() {
        try (Subscription subscription = new Subscription(cluster)
                .onTimed(Topics.SCR, (figure, atMs) -> {
                    views.add(figure, atMs);
                    stream.publish(figure);
                })
                .on(Topics.ROLLING, views::add)
                .onTimed(Topics.ALERTS, views::add)
                .on(Topics.PIPELINE_ALERTS, views::add)
                .on(Topics.LIMITS, views::add)
                .on(Topics.REVISIONS, views::add)
                .on(Topics.PARAMETERS, views::add)
                .on(Topics.FACTORS, views::add)
                .on(
                        Topics.UNDERTAKINGS,
                        (name, event) -> views.withdrawn(name, event.undertaking() == null),
                        name -> views.withdrawn(name, true))
                .onTimed(Topics.SOLVENCY, views::add)
                .onTimed(Topics.SOLVENCY_OUTCOMES, views::add)
                .onTimed(Topics.OUTCOMES, views::add)) {
            while (!closing) {
                try {
                    subscription.poll();
                    problem = null;
                } catch (RuntimeException e) {
                    fail(e);
                    Thread.sleep(RETRY_MILLIS);
                }
            }
        } catch (RuntimeException | InterruptedException e) {
            fail(e);
        }
    }

    private void fail(Exception cause) {
        if (problem == null && !closing) {
            LOG.warn("The dashboard cannot read its topics: {}", cause.toString());
        }
        problem = "cannot read the output topics: " + cause.getMessage();
    }
}
