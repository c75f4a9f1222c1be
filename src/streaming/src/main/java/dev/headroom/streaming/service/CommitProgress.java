package dev.headroom.streaming.service;

import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;

/**
 * How long each partition has had work that is begun but not committed.
 *
 * <p>This tells an idle service from one that hangs, or that aborts and retries for ever: Kafka Streams calls all
 * three running.
 */
final class CommitProgress {
    private final Map<TopicPartition, Long> startedNanos = new ConcurrentHashMap<>();

    void started(TopicPartition partition) {
        startedNanos.putIfAbsent(partition, System.nanoTime());
    }

    void committed(Collection<TopicPartition> partitions) {
        partitions.forEach(startedNanos::remove);
    }

    /** Forgets the partitions that have gone to other instances. */
    void retain(Collection<TopicPartition> assigned) {
        startedNanos.keySet().retainAll(assigned);
    }

    Duration longestWait() {
        long now = System.nanoTime();
        return Duration.ofNanos(startedNanos.values().stream()
                .mapToLong(start -> now - start)
                .max()
                .orElse(0));
    }
}
