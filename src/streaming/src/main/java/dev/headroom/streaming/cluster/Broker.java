package dev.headroom.streaming.cluster;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.Waiting;
import dev.headroom.streaming.topics.Retention;
import dev.headroom.streaming.topics.Topic;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.GroupNotEmptyException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The administration of a Kafka cluster, with errors that say what to do. */
final class Broker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Broker.class);
    private static final Duration HEALTH_WAIT = Duration.ofSeconds(5);
    private static final Duration TOPIC_WAIT = Duration.ofSeconds(30);

    private final String server;
    private final Admin admin;
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "broker-watch");
        thread.setDaemon(true);
        return thread;
    });
    private volatile boolean away;

    Broker(String server, Map<String, Object> properties) {
        this.server = server;
        try {
            admin = Admin.create(properties);
        } catch (KafkaException e) {
            throw refusal(e);
        }
    }

    Admin admin() {
        return admin;
    }

    void check(Duration wait) {
        DescribeClusterOptions options = new DescribeClusterOptions().timeoutMs((int) wait.toMillis());
        try {
            Waiting.result(admin.describeCluster(options).clusterId(), "sign in to the Kafka broker at " + server);
        } catch (ClusterException e) {
            if (e.getCause() instanceof AuthenticationException) {
                throw new ClusterException(e.getMessage() + "; check the settings under streaming.kafka");
            }
            throw new ClusterException(
                    "cannot reach a Kafka broker at " + server + " within " + wait.toSeconds() + " s; start it or"
                            + " correct --bootstrap-server, and if it needs TLS or SASL set"
                            + " streaming.kafka.security.protocol",
                    e);
        }
    }

    /** From now on, logs once when the broker goes away and once when it is back; Kafka's clients retry in silence. */
    void watch() {
        long seconds = HEALTH_WAIT.toSeconds();
        var unused = watcher.scheduleWithFixedDelay(this::probe, seconds, seconds, TimeUnit.SECONDS);
    }

    Optional<String> problem() {
        return away ? Optional.of("no answer from " + server) : Optional.empty();
    }

    private void probe() {
        try {
            check(HEALTH_WAIT);
            if (away) {
                LOG.warn("The broker at {} answers again", server);
            }
            away = false;
        } catch (ClusterException e) {
            if (!away && !watcher.isShutdown()) {
                LOG.warn("The broker at {} does not answer; work goes on when it is back", server);
            }
            away = true;
        }
    }

    void createTopics(Map<String, Topic<?>> topics, int partitions, int replication) {
        // Asking first spares a user who may use the topics but not create them.
        Set<String> existing = topicNames();
        List<NewTopic> missing = topics.entrySet().stream()
                .filter(topic -> !existing.contains(topic.getKey()))
                .map(topic -> new NewTopic(
                                topic.getKey(),
                                topic.getValue().partitioning() == Topic.Partitioning.ONE ? 1 : partitions,
                                (short) replication)
                        .configs(config(topic.getValue().retention())))
                .toList();
        admin.createTopics(missing)
                .values()
                .forEach((name, call) -> await(call, "create the topic " + name, Set.of(TopicExistsException.class)));
        long deadline = System.nanoTime() + TOPIC_WAIT.toNanos();
        while (!missing.isEmpty() && !topicNames().containsAll(topics.keySet())) {
            if (System.nanoTime() - deadline > 0) {
                throw new ClusterException("the broker at " + server + " does not show the topics that it created");
            }
            Waiting.pause(Duration.ofMillis(20));
        }
    }

    void deleteAll(String prefix) {
        List<String> topics =
                topicNames().stream().filter(name -> name.startsWith(prefix)).toList();
        await(admin.deleteTopics(topics).all(), "delete topics", Set.of(UnknownTopicOrPartitionException.class));
        List<String> groups = Waiting.result(admin.listGroups().all(), "list groups").stream()
                .map(GroupListing::groupId)
                .filter(name -> name.startsWith(prefix))
                .toList();
        await(
                admin.deleteConsumerGroups(groups).all(),
                "delete groups",
                Set.of(GroupNotEmptyException.class, GroupIdNotFoundException.class));
    }

    @Override
    public void close() {
        watcher.shutdownNow();
        admin.close(Duration.ZERO);
    }

    private Set<String> topicNames() {
        return Waiting.result(admin.listTopics().names(), "list the topics at " + server);
    }

    private static Map<String, String> config(Retention retention) {
        Map<String, String> config = new HashMap<>(retention.config());
        config.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(Cluster.LARGEST_MESSAGE_BYTES));
        // Otherwise a record that a producer stamped with an old business date expires at once.
        config.put(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime");
        return config;
    }

    private static void await(Future<?> call, String action, Set<Class<?>> harmless) {
        try {
            Waiting.result(call, action);
        } catch (ClusterException e) {
            if (e.getCause() == null || !harmless.contains(e.getCause().getClass())) {
                throw e;
            }
        }
    }

    /** Carries no cause, because the JAAS parser's messages quote the text around a mistake, passwords included. */
    private RuntimeException refusal(KafkaException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (frame.getClassName().contains(".Jaas")) {
                return new BadInputException("streaming.kafka.sasl.jaas.config is missing or malformed; write it like:"
                        + " org.apache.kafka.common.security.plain.PlainLoginModule required username=\"...\""
                        + " password=\"...\";");
            }
        }
        return new BadInputException("cannot make a Kafka client for " + server + ": " + cause.getMessage()
                + "; check --bootstrap-server and the settings under streaming.kafka");
    }
}
