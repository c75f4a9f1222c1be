package dev.headroom.app.embedded;

import dev.headroom.streaming.cluster.StreamingSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.kafka.KafkaContainer;

/**
 * One cluster for all the tests of a JVM, started on first use.
 *
 * <p>Where Docker is present it is Apache's Kafka image and Confluent's registry, through Testcontainers; elsewhere it
 * is the embedded cluster. {@code -Dheadroom.cluster=embedded} or {@code =containers} insists on one.
 */
public final class TestCluster {
    /** The images of docker-compose.yml. */
    public static final String KAFKA_IMAGE = "apache/kafka:4.2.2";

    public static final String REGISTRY_IMAGE = "confluentinc/cp-schema-registry:8.3.0";

    private static final int REGISTRY_PORT = 8081;
    private static final AtomicInteger USES = new AtomicInteger();
    private static final StreamingSettings SHARED = start();

    private TestCluster() {}

    /** Settings for the shared cluster, with a topic prefix that no other test has. */
    public static StreamingSettings settings() {
        return SHARED.with("topicPrefix", "test" + USES.incrementAndGet() + ".");
    }

    private static StreamingSettings start() {
        String choice = System.getProperty("headroom.cluster", "");
        if (choice.equals("containers")) {
            return containers();
        }
        if (choice.isEmpty() && isDockerPresent()) {
            try {
                return containers();
            } catch (RuntimeException e) {
                System.err.println("Testing on the embedded cluster, since the containers did not start: " + e);
            }
        }
        EmbeddedCluster cluster = EmbeddedCluster.temporary();
        Runtime.getRuntime().addShutdownHook(new Thread(cluster::close));
        return cluster.settings(StreamingSettings.DEFAULTS);
    }

    private static boolean isDockerPresent() {
        return System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock"));
    }

    /** Testcontainers removes the containers when the JVM ends. */
    private static StreamingSettings containers() {
        Network network = Network.newNetwork();
        KafkaContainer kafka =
                new KafkaContainer(KAFKA_IMAGE).withNetwork(network).withListener("kafka:19092");
        kafka.start();
        GenericContainer<?> registry = new GenericContainer<>(REGISTRY_IMAGE)
                .withNetwork(network)
                .withExposedPorts(REGISTRY_PORT)
                .withEnv("SCHEMA_REGISTRY_HOST_NAME", "schema-registry")
                .withEnv("SCHEMA_REGISTRY_LISTENERS", "http://0.0.0.0:" + REGISTRY_PORT)
                .withEnv("SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS", "PLAINTEXT://kafka:19092")
                .waitingFor(Wait.forHttp("/subjects"));
        registry.start();
        try {
            return StreamingSettings.DEFAULTS.with(Map.of(
                    "bootstrapServer", kafka.getBootstrapServers(),
                    "schemaRegistryUrl", "http://" + registry.getHost() + ":" + registry.getMappedPort(REGISTRY_PORT),
                    "stateDir", Files.createTempDirectory("headroom-state-").toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
