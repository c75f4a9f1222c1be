package dev.headroom.streaming.service;

import dev.headroom.streaming.topics.Topic;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.processor.api.ContextualFixedKeyProcessor;
import org.apache.kafka.streams.processor.api.FixedKeyRecord;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Deletes a bulky topic's records once the one service that needs them has committed past them.
 *
 * <p>Retention by time would let a fast replay fill the disk, and retention by size could delete unread records.
 */
public final class Purging<V> extends ContextualFixedKeyProcessor<String, V, V> {
    /** The offsets that stay in each partition for anyone who wants to look, and the distance between two purges. */
    public static final int KEPT = 32;

    private static final Logger LOG = LoggerFactory.getLogger(Purging.class);

    private final Wiring wiring;
    private long nextOffset = 2 * KEPT;

    private Purging(Wiring wiring) {
        this.wiring = wiring;
    }

    /** The topic's records, which are deleted some time after they have been processed. */
    public static <V> KStream<String, V> consume(Wiring wiring, Topic<V> topic) {
        KStream<String, V> records = wiring.read(topic);
        boolean offline = wiring.cluster().settings().bootstrapServer() == null;
        return offline ? records : records.processValues(() -> new Purging<>(wiring));
    }

    @Override
    public void process(FixedKeyRecord<String, V> record) {
        context()
                .recordMetadata()
                .filter(source -> source.offset() >= nextOffset)
                .ifPresent(this::purge);
        context().forward(record);
    }

    private void purge(RecordMetadata source) {
        TopicPartition partition = new TopicPartition(source.topic(), source.partition());
        long limit = source.offset() - KEPT;
        nextOffset = source.offset() + KEPT;
        Admin admin = wiring.cluster().admin();
        admin.listConsumerGroupOffsets(wiring.applicationId())
                .partitionsToOffsetAndMetadata()
                .toCompletionStage()
                .thenCompose(offsets -> {
                    OffsetAndMetadata committed = offsets.get(partition);
                    long before = committed == null ? 0 : Math.min(committed.offset(), limit);
                    return admin.deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(before)))
                            .all()
                            .toCompletionStage();
                })
                .exceptionally(failure -> {
                    // The next purge, or the topic's retention, deletes them instead.
                    LOG.debug("Cannot purge {}", partition, failure);
                    return null;
                });
    }
}
