package dev.headroom.streaming.service;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.topics.DeadLetter;
import dev.headroom.streaming.topics.Topic;
import io.micrometer.core.instrument.Counter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.StreamPartitioner;
import org.apache.kafka.streams.processor.api.ContextualFixedKeyProcessor;
import org.apache.kafka.streams.processor.api.FixedKeyProcessorContext;
import org.apache.kafka.streams.processor.api.FixedKeyRecord;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/**
 * The topology of one service, as it is put together.
 *
 * <p>A record that cannot be decoded, or for which a processor throws, goes to the dead-letter topic in the same
 * transaction, and the stream goes on. What the processor did before it threw is kept, so it must throw before it
 * changes a store or forwards. A fault of the broker or the registry is never blamed on a record.
 */
public final class Wiring {
    private final Cluster cluster;
    private final String service;
    private final StreamsBuilder builder = new StreamsBuilder();
    private final Map<String, Topic<?>> sources = new LinkedHashMap<>();
    private final Set<Topic<?>> written = new LinkedHashSet<>(List.of(DeadLetter.TOPIC));
    private final Map<String, Object> config = new HashMap<>();
    private final CommitProgress progress = new CommitProgress();
    private final DeadLetters deadLetters;
    private @Nullable Topology topology;

    public Wiring(Cluster cluster, String service) {
        this.cluster = cluster;
        this.service = service;
        this.deadLetters = new DeadLetters(cluster, service);
    }

    Cluster cluster() {
        return cluster;
    }

    /** The topic's records, each with a key and a value. One task gets them all, unless the topic is shared. */
    public <V> KStream<String, V> read(Topic<V> topic) {
        String name = cluster.name(topic);
        boolean copied = topic.partitioning() == Topic.Partitioning.ONE
                && cluster.partitions(List.of(name)).getOrDefault(name, 1) > 1;
        String source = copied ? cluster.orderedName(topic, service) : name;
        sources.put(source, topic);
        return builder.stream(source, Consumed.with(Serdes.String(), Serdes.ByteArray()))
                .processValues(() -> new Decoding<>(topic, copied), Named.as("decode-" + topic.name()));
    }

    @SuppressWarnings("removal") // The partitioner's only abstract method is the deprecated one.
    public <V> void write(KStream<String, V> stream, Topic<V> topic) {
        if (topic.partitioning() == Topic.Partitioning.ONE) {
            write(stream, topic, (name, key, value, partitions) -> Optional.of(Set.of(0)));
        } else {
            stream.to(cluster.name(topic), sink(topic));
        }
    }

    public <V> void write(
            KStream<String, V> stream, Topic<V> topic, StreamPartitioner<? super String, ? super V> partitioner) {
        stream.to(cluster.name(topic), sink(topic).withStreamPartitioner(partitioner));
    }

    /** Adds a key-value store of any public record, held in memory and rebuilt from its changelog; returns its name. */
    public <V> String store(String name, Class<V> type) {
        return store(name, StoreSerde.of(type, () -> cluster.messageBytes(changelog(name))));
    }

    public <V> String store(String name, Serde<V> values) {
        builder.addStateStore(Stores.keyValueStoreBuilder(Stores.inMemoryKeyValueStore(name), Serdes.String(), values));
        return name;
    }

    /** Sets a Kafka Streams property for this service. The user's own properties still come first. */
    public Wiring config(String key, Object value) {
        config.put(key, value);
        return this;
    }

    /** Ends the wiring. */
    public Topology build() {
        if (topology == null) {
            topology = builder.build();
        }
        return topology;
    }

    public Properties properties() {
        Properties properties = new Properties();
        properties.putAll(StreamsDefaults.of(cluster.settings(), applicationId()));
        properties.putAll(deadLetters.properties());
        properties.putAll(config);
        properties.putAll(cluster.settings().kafka());
        return properties;
    }

    /** The name of the service's consumer group, and the start of its changelogs' names. */
    String applicationId() {
        return cluster.settings().topicPrefix() + service;
    }

    String service() {
        return service;
    }

    /** The topics that the service reads, by the name under which it reads them. */
    Map<String, Topic<?>> sources() {
        return sources;
    }

    /** The topics that the service writes to. */
    List<Topic<?>> written() {
        return List.copyOf(written);
    }

    String changelog(String store) {
        return applicationId() + "-" + store + "-changelog";
    }

    CommitProgress progress() {
        return progress;
    }

    private <V> Produced<String, V> sink(Topic<V> topic) {
        written.add(topic);
        return Produced.with(Serdes.String(), cluster.serde(topic));
    }

    private final class Decoding<V> extends ContextualFixedKeyProcessor<String, byte[], V> {
        private final Topic<V> topic;
        private final boolean copied;
        private final Counter records;
        private @Nullable OrderedCopy copy;

        Decoding(Topic<V> topic, boolean copied) {
            this.copied = copied;
            this.topic = topic;
            this.records = Counter.builder("headroom.records")
                    .description("Records that this instance has read")
                    .tags("service", service, "topic", topic.name())
                    .register(cluster.metrics());
        }

        @Override
        public void init(FixedKeyProcessorContext<String, V> context) {
            super.init(context);
            if (copied && copy == null) {
                copy = new OrderedCopy(Wiring.this, topic);
                copy.start();
            }
        }

        @Override
        public void close() {
            if (copy != null) {
                copy.close();
                copy = null;
            }
        }

        @Override
        public void process(FixedKeyRecord<String, byte[]> record) {
            context()
                    .recordMetadata()
                    .ifPresent(source -> progress.started(new TopicPartition(source.topic(), source.partition())));
            if (copied && record.headers().lastHeader(OrderedCopy.SEEN) != null) {
                return;
            }
            records.increment();
            BadInputException.require(record.key() != null, "the record has no key");
            V value = cluster.decode(topic, record.headers(), record.value());
            // Results would inherit the header that names this value's schema.
            context().forward(record.withValue(value).withHeaders(new RecordHeaders()));
        }
    }
}
