package dev.headroom.streaming.cluster;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.Waiting;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.CreateTopicsResult;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.GroupNotEmptyException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.streams.StreamsConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The administration of a Kafka cluster, with errors that say what to do. */
public final class Broker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Broker.class);
    private static final Duration HEALTH_WAIT = Duration.ofSeconds(5);
    private static final Duration TOPIC_WAIT = Duration.ofSeconds(30);

    private final String server;
    private final StreamingSettings settings;
    private final Admin admin;
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "broker-watch");
        thread.setDaemon(true);
        return thread;
    });
    private volatile boolean away;

    /** Connects to nothing yet. */
    public Broker(StreamingSettings settings) {
        String named = settings.bootstrapServer();
        if (named == null || settings.schemaRegistryUrl() == null) {
            throw new BadInputException("name the cluster with both --bootstrap-server and --schema-registry-url");
        }
        server = named;
        this.settings = settings;
        try {
            admin = Admin.create(Cluster.clientProperties(settings));
        } catch (KafkaException e) {
            throw refusal(e);
        }
    }

    public Admin admin() {
        return admin;
    }

    public void check(Duration wait) {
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

    /** The number of partitions of each of these topics that exists. */
    public Map<String, Integer> partitions(Collection<String> names) {
        Map<String, Integer> counts = new HashMap<>();
        describe(names)
                .forEach((name, topic) -> counts.put(name, topic.partitions().size()));
        return counts;
    }

    /** Those of the topics that exist, with what these credentials may do to them. */
    public Map<String, TopicDescription> describe(Collection<String> names) {
        List<String> existing = topicNames().stream().filter(names::contains).toList();
        return Waiting.result(
                admin.describeTopics(existing, new DescribeTopicsOptions().includeAuthorizedOperations(true))
                        .allTopicNames(),
                "describe the topics at " + server);
    }

    /** The settings in force on each of these topics that shows them to these credentials. */
    public Map<String, Map<String, String>> configs(Collection<String> names) {
        return configs(ConfigResource.Type.TOPIC, names);
    }

    /** The same for brokers, by their ids, or for topics. */
    public Map<String, Map<String, String>> configs(ConfigResource.Type type, Collection<String> names) {
        Map<String, Map<String, String>> configs = new HashMap<>();
        admin.describeConfigs(names.stream()
                        .map(name -> new ConfigResource(type, name))
                        .toList())
                .values()
                .forEach((resource, call) -> {
                    try {
                        configs.put(
                                resource.name(),
                                Waiting.result(call, "read the settings of " + resource.name()).entries().stream()
                                        .filter(entry -> entry.value() != null)
                                        .collect(Collectors.toMap(ConfigEntry::name, ConfigEntry::value)));
                    } catch (ClusterException e) {
                        LOG.debug("Going on without them", e);
                    }
                });
        return configs;
    }

    /** Creates those of the topics that are missing. */
    void create(List<TopicSpec> topics) {
        // Asking first spares a user who may use the topics but not create them.
        Set<String> existing = topicNames();
        List<TopicSpec> missing = topics.stream()
                .filter(topic -> !existing.contains(topic.name()))
                .toList();
        refusals(missing, false).values().stream().findFirst().ifPresent(refusal -> {
            throw new ClusterException(refusal.cause() + "; " + refusal.remedy());
        });
        long deadline = System.nanoTime() + TOPIC_WAIT.toNanos();
        while (!missing.isEmpty()
                && !topicNames()
                        .containsAll(missing.stream().map(TopicSpec::name).toList())) {
            if (System.nanoTime() - deadline > 0) {
                throw new ClusterException("the broker at " + server + " does not show the topics that it created");
            }
            Waiting.pause(Duration.ofMillis(20));
        }
    }

    /** Why the broker would not create each of these topics, by name. It creates none. */
    public Map<String, TopicRefusal> refusals(List<TopicSpec> topics) {
        return refusals(topics, true);
    }

    private Map<String, TopicRefusal> refusals(List<TopicSpec> topics, boolean validateOnly) {
        List<NewTopic> requests = topics.stream()
                .map(topic ->
                        new NewTopic(topic.name(), topic.partitions(), replication(topic)).configs(topic.config()))
                .toList();
        CreateTopicsResult calls = admin.createTopics(requests, new CreateTopicsOptions().validateOnly(validateOnly));
        Map<String, TopicRefusal> refusals = new LinkedHashMap<>();
        for (TopicSpec topic : topics) {
            try {
                await(
                        Objects.requireNonNull(calls.values().get(topic.name())),
                        "create the topic " + topic.name(),
                        Set.of(TopicExistsException.class));
            } catch (ClusterException e) {
                refusals.put(topic.name(), TopicRefusal.of(topic, e));
            }
        }
        return refusals;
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

    /** A changelog follows Kafka Streams' own property, if that is given. */
    private short replication(TopicSpec topic) {
        String streams = settings.kafka().getOrDefault(StreamsConfig.REPLICATION_FACTOR_CONFIG, "");
        return topic.name().endsWith("-changelog") && streams.matches("-1|\\d{1,3}")
                ? Short.parseShort(streams)
                : (short) settings.replication();
    }

    private Set<String> topicNames() {
        return Waiting.result(admin.listTopics().names(), "list the topics at " + server);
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
