package dev.headroom.streaming.service;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.Waiting;
import dev.headroom.streaming.cluster.Cluster;
import io.micrometer.core.instrument.Gauge;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running instance of a service. It rides out an outage of the broker or the registry, and stops on other faults. */
public final class Service implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);
    private static final Duration CLOSE_DEADLINE = Duration.ofSeconds(15);
    private static final Duration RESTART_PAUSE = Duration.ofSeconds(1);

    private final String name;
    private final Identity identity;
    private final CommitProgress progress;
    private final Duration stallLimit;
    private final KafkaStreams streams;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile long unsettledSinceNanos = System.nanoTime();
    private volatile boolean stopped;
    private volatile @Nullable Throwable failure;

    private Service(Wiring wiring, Identity identity, Duration stallLimit) {
        this.name = wiring.service();
        this.identity = identity;
        this.progress = wiring.progress();
        this.stallLimit = stallLimit;
        Properties properties = wiring.properties();
        properties.put(StreamsConfig.STATE_DIR_CONFIG, identity.directory().toString());
        properties.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG), identity.name());
        ServiceClients clients = new ServiceClients(wiring.applicationId() + "-" + identity.name(), progress);
        this.streams = new KafkaStreams(wiring.build(), properties, clients);
    }

    /** Creates the topics that the service reads and writes, and starts it without waiting for its partitions. */
    public static Service start(Wiring wiring) {
        return start(wiring, StreamsDefaults.TRANSACTION_TIMEOUT);
    }

    /** Starts a service whose health turns bad after this long without progress. */
    public static Service start(Wiring wiring, Duration stallLimit) {
        Cluster cluster = wiring.cluster();
        prepare(wiring);
        Identity identity = Identity.claim(cluster.settings(), wiring.applicationId());
        try {
            Service service = new Service(wiring, identity, stallLimit);
            service.run(cluster);
            return service;
        } catch (RuntimeException e) {
            identity.close();
            throw e instanceof ConfigException ? new BadInputException("streaming.kafka: " + e.getMessage(), e) : e;
        }
    }

    /** It registers no schema for a topic that it only reads: that subject is its writer's. */
    private static void prepare(Wiring wiring) {
        Cluster cluster = wiring.cluster();
        cluster.createTopics(Stream.concat(wiring.sources().values().stream(), wiring.written().stream())
                .distinct()
                .toList());
        Layout layout = new Layout(wiring, cluster::partitions);
        layout.conflicts().values().stream().findFirst().ifPresent(conflict -> {
            throw new ClusterException(conflict + "; " + Layout.REMEDY);
        });
        // Kafka Streams would create the changelogs itself, but with settings that cannot be left out.
        cluster.create(layout.topics());
        wiring.written().forEach(cluster::register);
    }

    /** Waits until the service has its partitions and its state; throws {@link ClusterException} if it does not. */
    public void awaitRunning(Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        while (streams.state() != KafkaStreams.State.RUNNING) {
            Throwable cause = failure;
            if (cause != null) {
                throw new ClusterException("the " + name + " service stopped: " + rootMessage(cause), cause);
            }
            if (stopped || System.nanoTime() - deadline > 0) {
                throw new ClusterException("the " + name + " service did not start within " + limit.toSeconds() + " s");
            }
            Waiting.pause(Duration.ofMillis(20));
        }
    }

    /** What stopped the service, if it stopped by itself. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /** Commits the work in hand and gives up the partitions. What misses the deadline is done again by the next. */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            CloseOptions options = CloseOptions.timeout(CLOSE_DEADLINE)
                    .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP);
            if (streams.close(options)) {
                identity.close();
            } else {
                LOG.warn("{} did not stop within {} s", name, CLOSE_DEADLINE.toSeconds());
            }
            stopped = true;
        }
    }

    private void run(Cluster cluster) {
        streams.setUncaughtExceptionHandler(this::onFailure);
        streams.setStateListener((state, previous) -> {
            if (previous == KafkaStreams.State.RUNNING) {
                unsettledSinceNanos = System.nanoTime();
            }
            if (state.hasCompletedShutdown()) {
                stopped = true;
            }
        });
        cluster.health().watch(name, this::problem);
        Gauge.builder("headroom.lag.records", this::lag)
                .description("Records that wait on this instance's partitions")
                .tag("service", name)
                .register(cluster.metrics());
        Gauge.builder("headroom.service.up", () -> problem().isEmpty() ? 1 : 0)
                .description("1 while the service is making progress or is idle")
                .tag("service", name)
                .register(cluster.metrics());
        streams.start();
    }

    private StreamThreadExceptionResponse onFailure(Throwable thrown) {
        if (isOutage(thrown) && !closed.get()) {
            LOG.warn("{} will try again: {}", name, rootMessage(thrown));
            Waiting.pause(RESTART_PAUSE);
            return StreamThreadExceptionResponse.REPLACE_THREAD;
        }
        if (!closed.get()) {
            LOG.error("{} has stopped", name, thrown);
            failure = thrown;
        }
        return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
    }

    private Optional<String> problem() {
        Throwable cause = failure;
        if (cause != null || stopped) {
            return Optional.of(cause == null ? "stopped" : "stopped: " + rootMessage(cause));
        }
        if (streams.state() != KafkaStreams.State.RUNNING) {
            Duration unsettled = Duration.ofNanos(System.nanoTime() - unsettledSinceNanos);
            if (unsettled.compareTo(stallLimit) > 0) {
                return Optional.of("has waited " + unsettled.toSeconds() + " s for its partitions or its state");
            }
        } else {
            progress.retain(streams.metadataForLocalThreads().stream()
                    .flatMap(thread -> thread.activeTasks().stream())
                    .flatMap(task -> task.topicPartitions().stream())
                    .toList());
        }
        Duration wait = progress.longestWait();
        return wait.compareTo(stallLimit) > 0
                ? Optional.of("has not finished a record that it began " + wait.toSeconds() + " s ago")
                : Optional.empty();
    }

    private double lag() {
        return streams.metrics().values().stream()
                .filter(metric -> metric.metricName().name().equals("records-lag"))
                .mapToDouble(metric -> ((Number) metric.metricValue()).doubleValue())
                .filter(Double::isFinite)
                .sum();
    }

    private static boolean isOutage(@Nullable Throwable thrown) {
        return thrown != null
                && (thrown instanceof ClusterException
                        || thrown instanceof RetriableException
                        || isOutage(thrown.getCause()));
    }

    private static String rootMessage(Throwable thrown) {
        Throwable cause = thrown.getCause();
        if (cause == null || thrown instanceof ClusterException) {
            return thrown instanceof Error || thrown.getMessage() == null ? thrown.toString() : thrown.getMessage();
        }
        return rootMessage(cause);
    }
}
