package dev.headroom.app.options;

import dev.headroom.streaming.cluster.StreamingSettings;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The cluster that a command works on. */
public final class ClusterOptions {
    public static final int BROKER_PORT = 9092;
    public static final int REGISTRY_PORT = 8081;

    @Option(names = "--bootstrap-server", paramLabel = "HOST:PORT", description = "The Kafka cluster.")
    private @Nullable String bootstrapServer;

    @Option(names = "--schema-registry-url", paramLabel = "URL", description = "Its schema registry.")
    private @Nullable String schemaRegistryUrl;

    /** The settings that these flags stand for. */
    public Map<String, String> flags() {
        Map<String, String> flags = new TreeMap<>();
        if (bootstrapServer != null) {
            flags.put("streaming.bootstrapServer", bootstrapServer);
        }
        if (schemaRegistryUrl != null) {
            flags.put("streaming.schemaRegistryUrl", schemaRegistryUrl);
        }
        return flags;
    }

    public static boolean isNamed(StreamingSettings settings) {
        return settings.bootstrapServer() != null || settings.schemaRegistryUrl() != null;
    }

    /** The settings, with the cluster that {@code up} starts if they name none. */
    public static StreamingSettings orLocal(StreamingSettings settings) {
        return isNamed(settings)
                ? settings
                : settings.with(Map.of(
                        "bootstrapServer", "127.0.0.1:" + BROKER_PORT,
                        "schemaRegistryUrl", "http://127.0.0.1:" + REGISTRY_PORT));
    }

    /** The flags with which another command reaches this cluster. */
    public static String asFlags(StreamingSettings settings) {
        return "--bootstrap-server " + settings.bootstrapServer() + " --schema-registry-url "
                + settings.schemaRegistryUrl();
    }
}
