package dev.headroom.app.pipeline;

import dev.headroom.app.options.Configuration;
import dev.headroom.calibrator.CalibratorService;
import dev.headroom.capital.CapitalService;
import dev.headroom.capital.PortfolioSource;
import dev.headroom.capital.PublishedPortfolios;
import dev.headroom.quant.Labels;
import dev.headroom.simulator.SimulatorService;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.service.Service;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.Topics;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The services that run in this process. */
public final class Services implements AutoCloseable {
    public enum Kind {
        CALIBRATOR,
        SIMULATOR,
        CAPITAL;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    public static final List<Kind> ALL = List.of(Kind.values());

    private static final Duration START_LIMIT = Duration.ofMinutes(5);

    private final Map<Kind, Service> running = new EnumMap<>(Kind.class);
    private @Nullable PublishedPortfolios portfolios;

    private Services() {}

    /** Creates the pipeline's topics and starts these services, without waiting for their partitions. */
    public static Services start(Cluster cluster, Configuration configuration, List<Kind> kinds) {
        cluster.createTopics(Topics.ALL);
        Services services = new Services();
        try {
            kinds.forEach(kind -> services.running.put(
                    kind, Service.start(wiring(kind, cluster, configuration, () -> services.openPortfolios(cluster)))));
            return services;
        } catch (RuntimeException e) {
            services.close();
            throw e;
        }
    }

    /** The topology of every service, to be looked at and never run. */
    public static List<Wiring> offlineWirings(Configuration configuration) {
        try (Cluster cluster = Cluster.offline(configuration.streaming())) {
            return ALL.stream()
                    .map(kind -> wiring(kind, cluster, configuration, () -> version -> Optional.empty()))
                    .toList();
        }
    }

    public void awaitRunning() {
        running.values().forEach(service -> service.awaitRunning(START_LIMIT));
    }

    /** Throws if a service has stopped by itself. */
    public void check() {
        running.forEach((kind, service) -> service.failure().ifPresent(failure -> {
            Throwable root = failure;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            throw new ClusterException("the " + kind + " service stopped: " + root, failure);
        }));
    }

    /** Returns when the process is told to stop, and throws if a service stops first. */
    void serve(Lifetime lifetime) {
        while (!lifetime.stopping()) {
            check();
            lifetime.pause(200);
        }
    }

    @Override
    public void close() {
        running.values().stream()
                .map(service -> CompletableFuture.runAsync(service::close, task -> new Thread(task, "stop").start()))
                .toList()
                .forEach(CompletableFuture::join);
        if (portfolios != null) {
            portfolios.close();
        }
    }

    private PortfolioSource openPortfolios(Cluster cluster) {
        portfolios = new PublishedPortfolios(cluster);
        return portfolios;
    }

    private static Wiring wiring(
            Kind kind, Cluster cluster, Configuration configuration, Supplier<PortfolioSource> portfolios) {
        return switch (kind) {
            case CALIBRATOR -> CalibratorService.wiring(cluster, configuration.model(), configuration.alerts());
            case SIMULATOR -> SimulatorService.wiring(cluster);
            case CAPITAL -> CapitalService.wiring(cluster, portfolios.get());
        };
    }
}
