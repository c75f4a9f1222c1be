package dev.headroom.streaming.cluster;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.settings.Keys;
import dev.headroom.streaming.registry.RegistryCredentials;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.common.config.TopicConfig;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code streaming}. None of them bears on a figure.
 *
 * @param partitions of each topic that does not exist yet
 * @param replication of each topic that does not exist yet, or -1 for the broker's default
 * @param threads stream threads of each service
 * @param batchScenarios the most scenarios in one batch
 * @param settleMs how long a market must be silent before part of a curve gives a figure
 * @param stateDir where a service keeps its identity; under the system's temporary directory if absent
 * @param instanceId this process's name among the instances of a service; kept in the state directory if absent
 * @param kafka properties for every Kafka client, such as {@code security.protocol}
 * @param topicConfig settings of the topics that Headroom creates; an empty value leaves one out
 */
public record StreamingSettings(
        @Nullable String bootstrapServer,
        @Nullable String schemaRegistryUrl,
        String topicPrefix,
        int partitions,
        int replication,
        int threads,
        int batchScenarios,
        int settleMs,
        @Nullable String stateDir,
        @Nullable String instanceId,
        Map<String, String> kafka,
        Map<String, String> topicConfig,
        RegistryCredentials registry) {
    /** The properties that exactly-once processing rests on. */
    private static final Set<String> RESERVED = Set.of(
            "application.id",
            "bootstrap.servers",
            "enable.auto.commit",
            "enable.idempotence",
            "group.id",
            "group.instance.id",
            "isolation.level",
            "processing.guarantee",
            "transactional.id");

    private static final String NAME = "[A-Za-z0-9._-]";
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    public static final StreamingSettings DEFAULTS = new StreamingSettings(
            null,
            null,
            "headroom.",
            4,
            -1,
            Math.min(CORES, 4),
            8192,
            5000,
            null,
            null,
            Map.of(),
            Map.of(),
            RegistryCredentials.NONE);

    public StreamingSettings {
        require(
                bootstrapServer == null || bootstrapServer.matches("[^,\\s@]+:\\d{1,5}(\\s*,\\s*[^,\\s@]+:\\d{1,5})*"),
                "the bootstrap server must be host:port, or several with commas between them");
        require(
                schemaRegistryUrl == null || isPlainHttp(schemaRegistryUrl),
                "the schema registry URL must look like http://host:8081; credentials go in streaming.registry.user"
                        + " and streaming.registry.password");
        require(
                topicPrefix.matches(NAME + "{0,100}"),
                "streaming.topicPrefix must be at most 100 letters, digits, dots, hyphens and underscores");
        require(partitions >= 1 && partitions <= 1000, "streaming.partitions must be from 1 to 1000");
        require(
                replication == -1 || (replication >= 1 && replication <= 100),
                "streaming.replication must be from 1 to 100, or -1 for the broker's default");
        require(threads >= 1 && threads <= 256, "streaming.threads must be from 1 to 256");
        require(batchScenarios >= 1, "streaming.batchScenarios must be 1 or more");
        require(
                instanceId == null || instanceId.matches(NAME + "{1,100}"),
                "streaming.instanceId must be 1 to 100 letters, digits, dots, hyphens and underscores");
        for (String key : kafka.keySet()) {
            require(
                    !RESERVED.contains(key.replaceFirst("^((main\\.|restore\\.)?consumer|producer|admin)\\.", "")),
                    "streaming.kafka.%s is set by Headroom itself; remove it",
                    key);
        }
        require(settleMs >= 0 && settleMs <= 600_000, "streaming.settleMs must be from 0 to 600000");
        require(
                !topicConfig.getOrDefault(TopicConfig.CLEANUP_POLICY_CONFIG, "").contains("compact"),
                "streaming.topicConfig.cleanup.policy must not compact: only the last snapshot of a market would be kept");
        String size = topicConfig.getOrDefault(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, "");
        require(
                size.isEmpty() || (size.matches("\\d{1,9}") && Integer.parseInt(size) >= TopicSpec.LEAST_MESSAGE_BYTES),
                "streaming.topicConfig.max.message.bytes must be a number of bytes, from %d to 999999999",
                TopicSpec.LEAST_MESSAGE_BYTES);
        topicConfig = Collections.unmodifiableMap(new TreeMap<>(topicConfig));
        kafka = Collections.unmodifiableMap(new TreeMap<>(kafka));
    }

    /** These settings with some keys changed; the keys are without {@code streaming.}. */
    public StreamingSettings with(Map<String, String> values) {
        return Keys.apply(this, values);
    }

    public StreamingSettings with(String key, Object value) {
        return with(Map.of(key, value.toString()));
    }

    /** Hides the credentials, and the value of every Kafka property, since any of them may be a secret. */
    @Override
    public String toString() {
        SortedMap<String, String> values = Keys.flatten(this);
        values.replaceAll((key, value) -> key.startsWith("kafka.") || key.startsWith("registry.") ? "[hidden]" : value);
        return values.toString();
    }

    private static boolean isPlainHttp(String url) {
        try {
            URI parsed = new URI(url);
            return url.matches("https?://[^@?#]+") && parsed.getAuthority() != null && parsed.getPort() <= 65_535;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
