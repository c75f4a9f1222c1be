package dev.headroom.streaming.cluster;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.Waiting;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads the committed records of some topics from their start, outside any consumer group. For one thread at a time.
 *
 * <p>A record that cannot be decoded is logged and passed over.
 */
public final class Subscription implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Subscription.class);
    private static final Duration POLL = Duration.ofMillis(50);
    private static final Duration CATCH_UP_LIMIT = Duration.ofMinutes(3);

    private final Cluster cluster;
    private final KafkaConsumer<String, byte[]> consumer;
    private final Map<String, Consumer<ConsumerRecord<String, byte[]>>> handlers = new HashMap<>();
    private final List<TopicPartition> partitions = new ArrayList<>();

    public Subscription(Cluster cluster) {
        this.cluster = cluster;
        // Closing, and taking on another topic, wait for the fetch in flight.
        consumer = cluster.consumer(Map.of(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 100));
    }

    /** Adds a topic, which must exist. */
    public <V> Subscription on(Topic<V> topic, Consumer<V> handler) {
        return on(topic, (key, value) -> handler.accept(value), key -> {});
    }

    /** Adds a topic, which must exist, and in which a record without a value deletes its key. */
    public <V> Subscription on(Topic<V> topic, BiConsumer<String, V> handler, Consumer<String> deletions) {
        return add(topic, (record, value) -> handler.accept(record.key(), value), deletions);
    }

    /** Adds a topic, which must exist. The handler is also given each record's timestamp. */
    public <V> Subscription onTimed(Topic<V> topic, ObjLongConsumer<V> handler) {
        return add(topic, (record, value) -> handler.accept(value, record.timestamp()), key -> {});
    }

    private <V> Subscription add(
            Topic<V> topic, BiConsumer<ConsumerRecord<String, byte[]>, V> handler, Consumer<String> deletions) {
        String name = sourceOf(topic);
        handlers.put(name, record -> {
            if (record.value() == null) {
                deletions.accept(record.key());
                return;
            }
            V value;
            try {
                value = cluster.decode(topic, record.headers(), record.value());
            } catch (BadInputException e) {
                LOG.warn("Passing over offset {} of {}: {}", record.offset(), name, e.getMessage());
                return;
            }
            handler.accept(record, value);
        });
        consumer.partitionsFor(name).forEach(info -> partitions.add(new TopicPartition(name, info.partition())));
        consumer.assign(partitions);
        return this;
    }

    /** An input with several partitions is read in the order in which the pipeline took it, and at the same offsets. */
    private String sourceOf(Topic<?> topic) {
        return Optional.ofNullable(Topics.INPUTS.get(topic))
                .map(service -> cluster.orderedName(topic, service))
                .filter(copy -> !cluster.partitions(List.of(copy)).isEmpty())
                .orElse(cluster.name(topic));
    }

    /** Hands over the records that arrive within a moment, and says whether there were any. */
    public boolean poll() {
        Map<TopicPartition, Long> unread = new HashMap<>();
        List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
        consumer.poll(POLL).forEach(records::add);
        for (int i = 0; i < records.size(); i++) {
            ConsumerRecord<String, byte[]> record = records.get(i);
            try {
                handlers.getOrDefault(record.topic(), unknown -> {}).accept(record);
            } catch (ClusterException e) {
                // The registry is away: the next poll starts again from the records that were not handed over.
                records.subList(i, records.size())
                        .forEach(left ->
                                unread.putIfAbsent(new TopicPartition(left.topic(), left.partition()), left.offset()));
                unread.forEach(consumer::seek);
                throw e;
            }
        }
        return !records.isEmpty();
    }

    /** Hands over every record that was written before this call, waiting for open transactions to end. */
    public void catchUp() {
        catchUp(() -> false);
    }

    /** Catches up, but stops as soon as the condition holds. */
    public void catchUp(BooleanSupplier enough) {
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        partitions.forEach(partition -> latest.put(partition, OffsetSpec.latest()));
        // The consumer's own end offsets would stop short of an open transaction, and hide what was committed after it.
        Map<TopicPartition, ListOffsetsResultInfo> ends =
                Waiting.result(cluster.admin().listOffsets(latest).all(), "find the end of " + handlers.keySet());
        long deadline = System.nanoTime() + CATCH_UP_LIMIT.toNanos();
        while (!enough.getAsBoolean()
                && ends.entrySet().stream()
                        .anyMatch(end ->
                                consumer.position(end.getKey()) < end.getValue().offset())) {
            if (poll()) {
                deadline = System.nanoTime() + CATCH_UP_LIMIT.toNanos();
            } else if (System.nanoTime() - deadline > 0) {
                throw new ClusterException("cannot read to the end of " + handlers.keySet());
            }
        }
    }

    @Override
    public void close() {
        consumer.close();
    }
}
