package dev.headroom.streaming.cluster;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.avro.Codec;
import dev.headroom.streaming.registry.MemoryRegistry;
import dev.headroom.streaming.registry.Registry;
import dev.headroom.streaming.registry.RegistryClient;
import dev.headroom.streaming.registry.WireFormat;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One process's connection to a broker and a registry under one topic prefix, with its metrics. Thread-safe. */
public final class Cluster implements AutoCloseable {

    private static final Duration CONNECT_WAIT = Duration.ofSeconds(15);
    private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);

    private final StreamingSettings settings;
    private final Registry registry;
    private final @Nullable Broker broker;
    private final Map<Topic<?>, WireFormat<?>> formats = new ConcurrentHashMap<>();
    private final Map<String, Integer> messageBytes = new ConcurrentHashMap<>();
    private final PrometheusMeterRegistry metrics = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Health health = new Health();

    private Cluster(StreamingSettings settings, Registry registry, @Nullable Broker broker) {
        this.settings = settings;
        this.registry = registry;
        this.broker = broker;
        new JvmMemoryMetrics().bindTo(metrics);
        if (broker != null) {
            broker.watch();
            health.watch("broker", broker::problem);
        }
    }

    /** Throws {@link ClusterException} unless both the broker and the registry answer within 15 seconds. */
    public static Cluster connect(StreamingSettings settings) {
        return connect(settings, CONNECT_WAIT);
    }

    /** Throws {@link ClusterException} unless both the broker and the registry answer in time. */
    public static Cluster connect(StreamingSettings settings, Duration wait) {
        Broker broker = new Broker(settings);
        try {
            broker.check(wait);
            RegistryClient registry = registryOf(settings);
            registry.check(wait);
            return new Cluster(settings, registry, broker);
        } catch (RuntimeException e) {
            broker.close();
            throw e;
        }
    }

    /** A client of the registry that the settings name, which has not been asked anything yet. */
    public static RegistryClient registryOf(StreamingSettings settings) {
        return new RegistryClient(Objects.requireNonNull(settings.schemaRegistryUrl()), settings.registry());
    }

    /** No broker, and a registry in memory: for a topology under {@code TopologyTestDriver}. */
    public static Cluster offline(StreamingSettings settings) {
        return new Cluster(settings, new MemoryRegistry(), null);
    }

    public StreamingSettings settings() {
        return settings;
    }

    /** The topic's name on the broker. */
    public String name(Topic<?> topic) {
        return settings.topicPrefix() + topic.name();
    }

    /** The name of the copy, in one partition, through which a service reads a topic that has several. */
    public String orderedName(Topic<?> topic, String service) {
        return settings.topicPrefix() + service + "-" + topic.name() + "-ordered";
    }

    /** The number of partitions of each of these topics that exists; none for an offline cluster. */
    public Map<String, Integer> partitions(Collection<String> names) {
        return broker == null ? Map.of() : broker.partitions(names);
    }

    /** Creates the topics that are missing, and leaves the others as they are. */
    public void createTopics(List<? extends Topic<?>> topics) {
        create(topics.stream().map(topic -> TopicSpec.of(topic, settings)).toList());
    }

    /** The same for any topics. It also learns how large a message each takes. */
    public void create(List<TopicSpec> topics) {
        broker().create(topics);
        broker().configs(topics.stream().map(TopicSpec::name).toList()).forEach((name, config) -> {
            String limit = config.get(TopicConfig.MAX_MESSAGE_BYTES_CONFIG);
            if (limit != null) {
                messageBytes.put(name, Integer.valueOf(limit));
            }
        });
    }

    /** The limit on a message of this topic, as far as it is known. */
    public int messageBytes(String topic) {
        return messageBytes.getOrDefault(topic, TopicSpec.LARGEST_MESSAGE_BYTES);
    }

    /** Finds the schema of a topic that this process writes to, or else registers it. */
    public void register(Topic<?> topic) {
        List<String> gained = format(topic).register();
        // Another team may own the subject of an input.
        if (!gained.isEmpty() && Topics.INPUTS.containsKey(topic)) {
            LOG.warn(
                    "The subject {} lacked the fields {}, and now has a version with them",
                    WireFormat.subjectOf(name(topic)),
                    String.join(", ", gained));
        }
    }

    /** Deletes every topic and idle group whose name starts with the prefix, which must be this run's own. */
    public void deleteAll() {
        if (StreamingSettings.DEFAULTS.topicPrefix().startsWith(settings.topicPrefix())) {
            throw new IllegalStateException("The prefix '" + settings.topicPrefix() + "' may hold a live pipeline");
        }
        broker().deleteAll(settings.topicPrefix());
    }

    public <V> Serde<V> serde(Topic<V> topic) {
        return format(topic);
    }

    public <V> byte[] encode(Topic<V> topic, V value) {
        register(topic);
        return format(topic).encode(value);
    }

    /** Throws {@link BadInputException} with the cause if the bytes are not a value of this topic. */
    public <V> V decode(Topic<V> topic, Headers headers, byte @Nullable [] bytes) {
        return format(topic).decode(headers, bytes == null ? new byte[0] : bytes);
    }

    /** A new idempotent producer, which the caller closes. */
    public KafkaProducer<String, byte[]> producer(Map<String, ?> overrides) {
        Map<String, Object> properties = new HashMap<>();
        properties.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, TopicSpec.LARGEST_MESSAGE_BYTES);
        properties.putAll(clientProperties(settings));
        properties.putAll(overrides);
        return new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer());
    }

    /** A new consumer of committed records, from the earliest on, which the caller closes. */
    public KafkaConsumer<String, byte[]> consumer(Map<String, ?> overrides) {
        Map<String, Object> properties = clientProperties(settings);
        properties.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        properties.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        properties.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        properties.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        properties.putAll(overrides);
        return new KafkaConsumer<>(properties, new StringDeserializer(), new ByteArrayDeserializer());
    }

    /** The shared admin client, which is closed with the cluster. */
    public Admin admin() {
        return broker().admin();
    }

    public MeterRegistry metrics() {
        return metrics;
    }

    /** The metrics in Prometheus's text format. */
    public String scrape() {
        return metrics.scrape();
    }

    public Health health() {
        return health;
    }

    @Override
    public void close() {
        if (broker != null) {
            broker.close();
        }
        metrics.close();
    }

    /** What every Kafka client of these settings is given. */
    public static Map<String, Object> clientProperties(StreamingSettings settings) {
        Map<String, Object> properties = new HashMap<>();
        properties.put(
                CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG,
                Objects.requireNonNullElse(settings.bootstrapServer(), "offline.invalid:9092"));
        // A transaction that follows hard on another is told to try again; the default pause is 100 ms.
        properties.put(CommonClientConfigs.RETRY_BACKOFF_MS_CONFIG, 10);
        properties.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, false);
        properties.put(CommonClientConfigs.METRIC_REPORTER_CLASSES_CONFIG, "");
        properties.putAll(settings.kafka());
        return properties;
    }

    @SuppressWarnings("unchecked") // Each format is stored under the topic whose type it has.
    private <V> WireFormat<V> format(Topic<V> topic) {
        return (WireFormat<V>) formats.computeIfAbsent(
                topic,
                unused -> new WireFormat<>(
                        registry,
                        name(topic),
                        new Codec<>(topic.type(), topic.schema()),
                        () -> messageBytes(name(topic))));
    }

    private Broker broker() {
        return Objects.requireNonNull(broker, "An offline cluster has no broker");
    }
}
