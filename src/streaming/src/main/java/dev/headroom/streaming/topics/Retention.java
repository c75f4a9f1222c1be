package dev.headroom.streaming.topics;

import java.time.Duration;
import java.util.Map;
import org.apache.kafka.common.config.TopicConfig;

/** How long a topic keeps its records. */
public enum Retention {
    FOREVER,
    /** The latest record of each key, for ever. */
    COMPACTED,
    WEEK,
    /** Six hours, in small segments that are soon deleted: for bulky records that can be computed again. */
    SHORT;

    public static final int SEGMENT_BYTES = 32 << 20;

    public Map<String, String> config() {
        return switch (this) {
            case FOREVER -> Map.of(TopicConfig.RETENTION_MS_CONFIG, "-1", TopicConfig.RETENTION_BYTES_CONFIG, "-1");
            case COMPACTED -> Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
            case WEEK -> Map.of(TopicConfig.RETENTION_MS_CONFIG, millis(Duration.ofDays(7)));
            case SHORT ->
                Map.of(
                        TopicConfig.RETENTION_MS_CONFIG, millis(Duration.ofHours(6)),
                        TopicConfig.FILE_DELETE_DELAY_MS_CONFIG, "1000",
                        TopicConfig.SEGMENT_BYTES_CONFIG, String.valueOf(SEGMENT_BYTES));
        };
    }

    private static String millis(Duration time) {
        return String.valueOf(time.toMillis());
    }
}
