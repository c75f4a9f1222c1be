package dev.headroom.streaming.service;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.topics.DeadLetter;
import dev.headroom.streaming.topics.Topic;
import io.micrometer.core.instrument.Counter;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.apache.kafka.common.TopicPartition;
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
import org.apache.kafka.streams.processor.api.FixedKeyRecord;
import org.apache.kafka.streams.state.Stores;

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
    private final Set<Topic<?>> topics = new LinkedHashSet<>(List.of(DeadLetter.TOPIC));
    private final Map<String, Object> config = new HashMap<>();
    private final CommitProgress progress = new CommitProgress();
    private final DeadLetters deadLetters;

    public Wiring(Cluster cluster, String service) {
        this.cluster = cluster;
        this.service = service;
        this.deadLetters = new DeadLetters(cluster, service);
    }

    Cluster cluster() {
        return cluster;
    }

    /** The topic's records, each with a key and a value. */
    public <V> KStream<String, V> read(Topic<V> topic) {
        topics.add(topic);
        return builder.stream(cluster.name(topic), Consumed.with(Serdes.String(), Serdes.ByteArray()))
                .processValues(() -> new Decoding<>(topic), Named.as("decode-" + topic.name()));
    }

    public <V> void write(KStream<String, V> stream, Topic<V> topic) {
        stream.to(cluster.name(topic), sink(topic));
    }

    public <V> void write(
            KStream<String, V> stream, Topic<V> topic, StreamPartitioner<? super String, ? super V> partitioner) {
        stream.to(cluster.name(topic), sink(topic).withStreamPartitioner(partitioner));
    }

    /** Adds a key-value store of any public record, held in memory and rebuilt from its changelog; returns its name. */
    public <V> String store(String name, Class<V> type) {
        return store(name, StoreSerde.of(type));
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

    public Topology build() {
        return builder.build();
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

    List<Topic<?>> topics() {
        return List.copyOf(topics);
    }

    CommitProgress progress() {
        return progress;
    }

    private <V> Produced<String, V> sink(Topic<V> topic) {
        topics.add(topic);
        return Produced.with(Serdes.String(), cluster.serde(topic));
    }

    private final class Decoding<V> extends ContextualFixedKeyProcessor<String, byte[], V> {
        private final Topic<V> topic;
        private final Counter records;

        Decoding(Topic<V> topic) {
            this.topic = topic;
            this.records = cluster.metrics().counter("headroom.records", "service", service, "topic", topic.name());
        }

        @Override
        public void process(FixedKeyRecord<String, byte[]> record) {
            context()
                    .recordMetadata()
                    .ifPresent(source -> progress.started(new TopicPartition(source.topic(), source.partition())));
            records.increment();
            BadInputException.require(record.key() != null, "the record has no key");
            context().forward(record.withValue(cluster.decode(topic, record.value())));
        }
    }
}
