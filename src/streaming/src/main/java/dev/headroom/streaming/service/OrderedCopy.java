package dev.headroom.streaming.service;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.Waiting;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Copies a topic that has several partitions into one partition, in order and exactly once.
 *
 * <p>Kafka Streams gives each partition to a task of its own, but the calibrator and the scheduler must each see all
 * their input in one. The instance whose task reads the copy also writes it. Its transactions are named after the
 * copy, so a new owner fences the last.
 */
final class OrderedCopy implements AutoCloseable {
    /** Marks a record that the service had read from the topic itself, before that gained partitions. */
    static final String SEEN = "headroom.seen";

    private static final Logger LOG = LoggerFactory.getLogger(OrderedCopy.class);

    /** How long a feeder's records for the other partitions may take to follow the first. */
    private static final Duration SETTLE = Duration.ofMillis(300);

    private static final Duration POLL = Duration.ofMillis(20);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration STOP = Duration.ofSeconds(5);
    private static final int MOST_WAITING = 100;

    private final Cluster cluster;
    private final Topic<?> topic;
    private final String source;
    private final String copy;
    private final String applicationId;
    private final Thread thread;
    private volatile boolean closed;
    private volatile @Nullable String failure;

    OrderedCopy(Wiring wiring, Topic<?> topic) {
        this.cluster = wiring.cluster();
        this.topic = topic;
        source = cluster.name(topic);
        copy = cluster.orderedName(topic, wiring.service());
        applicationId = wiring.applicationId();
        thread = new Thread(this::run, copy);
        thread.setDaemon(true);
    }

    void start() {
        cluster.health().watch(copy, () -> closed ? Optional.empty() : Optional.ofNullable(failure));
        thread.start();
    }

    @Override
    public void close() {
        closed = true;
        try {
            thread.join(STOP.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        while (!closed) {
            try (KafkaProducer<String, byte[]> producer =
                            cluster.producer(Map.of(ProducerConfig.TRANSACTIONAL_ID_CONFIG, copy));
                    KafkaConsumer<String, byte[]> consumer = cluster.consumer(Map.of(
                            ConsumerConfig.GROUP_ID_CONFIG, copy,
                            ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 50,
                            ConsumerConfig.METADATA_MAX_AGE_CONFIG, 5000))) {
                // This ends the last owner's transaction, so the offsets that are read next are final.
                producer.initTransactions();
                copyWhileUnchanged(consumer, producer);
            } catch (RuntimeException e) {
                if (failure == null && !closed) {
                    LOG.warn("Cannot copy {} to {}, and will try again: {}", source, copy, e.toString());
                }
                failure = "cannot copy " + source + ": " + e.getMessage();
                Waiting.pause(RETRY);
            }
        }
    }

    /** Returns when the topic gains partitions. */
    private void copyWhileUnchanged(KafkaConsumer<String, byte[]> consumer, KafkaProducer<String, byte[]> producer) {
        int count = consumer.partitionsFor(source).size();
        List<TopicPartition> partitions = IntStream.range(0, count)
                .mapToObj(partition -> new TopicPartition(source, partition))
                .toList();
        consumer.assign(partitions);
        Map<TopicPartition, OffsetAndMetadata> seen = Waiting.result(
                cluster.admin().listConsumerGroupOffsets(applicationId).partitionsToOffsetAndMetadata(),
                "read the offsets of " + applicationId);
        // Headroom's own topics are written in their first partition alone.
        long settleNanos = Topics.INPUTS.containsKey(topic) ? SETTLE.toNanos() : 0;
        PartitionMerge<ConsumerRecord<String, byte[]>> merge = new PartitionMerge<>(count);
        while (!closed && consumer.partitionsFor(source).size() == count) {
            for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
                merge.add(
                        record.partition(),
                        new PartitionMerge.Item<>(record, record.timestamp(), day(record), System.nanoTime()));
            }
            if (!merge.isEmpty()) {
                long askedNanos = System.nanoTime();
                Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
                List<ConsumerRecord<String, byte[]>> ready = merge.take(
                        index -> consumer.position(partitions.get(index))
                                >= ends.getOrDefault(partitions.get(index), 0L),
                        askedNanos - settleNanos);
                if (!ready.isEmpty()) {
                    write(ready, seen, consumer.groupMetadata(), producer);
                }
                consumer.resume(partitions);
                consumer.pause(partitions.stream()
                        .filter(full -> merge.waiting(full.partition()) >= MOST_WAITING)
                        .toList());
            }
            failure = merge.isEmpty() ? null : failure;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if a record did.
    private void write(
            List<ConsumerRecord<String, byte[]>> records,
            Map<TopicPartition, OffsetAndMetadata> seen,
            ConsumerGroupMetadata group,
            KafkaProducer<String, byte[]> producer) {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        producer.beginTransaction();
        for (ConsumerRecord<String, byte[]> record : records) {
            TopicPartition partition = new TopicPartition(source, record.partition());
            Headers headers = new RecordHeaders(record.headers().toArray()).remove(SEEN);
            OffsetAndMetadata read = seen.get(partition);
            if (read != null && record.offset() < read.offset()) {
                headers.add(SEEN, new byte[0]);
            }
            producer.send(new ProducerRecord<>(copy, 0, record.key(), record.value(), headers));
            offsets.put(partition, new OffsetAndMetadata(record.offset() + 1));
        }
        producer.sendOffsetsToTransaction(offsets, group);
        producer.commitTransaction();
        failure = null;
    }

    /** A record that has no date, or cannot be read, goes by its timestamp alone. */
    private long day(ConsumerRecord<String, byte[]> record) {
        try {
            return topic.equals(Topics.QUOTES)
                    ? cluster.decode(Topics.QUOTES, record.headers(), record.value())
                            .date()
                            .toEpochDay()
                    : 0;
        } catch (BadInputException e) {
            return 0;
        }
    }
}
