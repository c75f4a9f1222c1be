package dev.headroom.streaming.topics;

import org.jspecify.annotations.Nullable;

/**
 * A record that a service could not use, and why.
 *
 * @param topic where the record was read; empty if scheduled work failed
 * @param value the record's first bytes, where the service still had them
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are evidence, and are never compared.
public record DeadLetter(
        String service,
        String topic,
        int partition,
        long offset,
        @Nullable String key,
        String cause,
        byte[] value) {
    public static final Topic<DeadLetter> TOPIC =
            new Topic<>("dead-letters", "DeadLetter", DeadLetter.class, Retention.WEEK, Topic.Partitioning.ONE);
}
