package dev.headroom.streaming.cluster;

import dev.headroom.streaming.avro.ValueSerde;
import dev.headroom.streaming.topics.Retention;
import dev.headroom.streaming.topics.Topic;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.common.config.TopicConfig;

/** A topic as Headroom would create it, under its full name. */
public record TopicSpec(String name, int partitions, SortedMap<String, String> config) {
    /** What a batch of scenarios or a part of a portfolio needs. Kafka's default is a little more. */
    public static final int LEAST_MESSAGE_BYTES = 1_000_000;

    /** The largest value, with room for its key and for the records that share its batch. */
    public static final int LARGEST_MESSAGE_BYTES = ValueSerde.LARGEST_VALUE_BYTES + (1 << 20);

    private static final String STREAMS_PREFIX = "topic.";

    public static TopicSpec of(Topic<?> topic, StreamingSettings settings) {
        Map<String, String> config = new HashMap<>(topic.retention().config());
        // Otherwise a record that a producer stamped with an old business date expires at once.
        config.put(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime");
        int partitions = topic.partitioning() == Topic.Partitioning.ONE ? 1 : settings.partitions();
        return overridden(settings.topicPrefix() + topic.name(), partitions, config, settings);
    }

    /** The topic of a state store. It also takes what Kafka Streams would give it, {@code streaming.kafka.topic.*}. */
    public static TopicSpec changelog(String name, int partitions, StreamingSettings settings) {
        Map<String, String> config = new HashMap<>(Retention.COMPACTED.config());
        config.put(TopicConfig.SEGMENT_BYTES_CONFIG, String.valueOf(Retention.SEGMENT_BYTES));
        settings.kafka().forEach((key, value) -> {
            if (key.startsWith(STREAMS_PREFIX)) {
                config.put(key.substring(STREAMS_PREFIX.length()), value);
            }
        });
        return overridden(name, partitions, config, settings);
    }

    public TopicSpec named(String other) {
        return new TopicSpec(other, partitions, config);
    }

    private static TopicSpec overridden(
            String name, int partitions, Map<String, String> own, StreamingSettings settings) {
        SortedMap<String, String> config = new TreeMap<>(own);
        config.putIfAbsent(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(LARGEST_MESSAGE_BYTES));
        config.putAll(settings.topicConfig());
        // State that is not compacted would expire.
        String policy = own.get(TopicConfig.CLEANUP_POLICY_CONFIG);
        if (policy != null) {
            config.put(TopicConfig.CLEANUP_POLICY_CONFIG, policy);
        }
        config.values().removeIf(String::isEmpty);
        return new TopicSpec(name, partitions, Collections.unmodifiableSortedMap(config));
    }
}
