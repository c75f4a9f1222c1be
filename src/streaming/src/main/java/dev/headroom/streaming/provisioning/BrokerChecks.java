package dev.headroom.streaming.provisioning;

import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.Waiting;
import dev.headroom.streaming.cluster.Broker;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.service.StreamsDefaults;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.SupportedVersionRange;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.config.ConfigResource;

/** The settings of a cluster that transactions and long stops depend on. */
final class BrokerChecks {
    /** The levels of {@code metadata.version} from that of Kafka 4.3 on. */
    private static final int FIRST_LEVEL_WITH_LOST_MARKERS = 30;

    private static final long MONTH_MINUTES = Duration.ofDays(30).toMinutes();

    private BrokerChecks() {}

    static List<Finding> of(Broker broker, StreamingSettings settings) {
        Collection<Node> nodes = Waiting.result(broker.admin().describeCluster().nodes(), "list the brokers");
        String first = nodes.iterator().next().idString();
        Map<String, String> config =
                broker.configs(ConfigResource.Type.BROKER, List.of(first)).getOrDefault(first, Map.of());
        long timeoutMs = transactionTimeoutMs(settings);
        List<Finding> findings = new ArrayList<>();
        findings.add(markers(broker, nodes.size(), config));
        findings.add(setting(
                config,
                "transaction.max.timeout.ms",
                value -> value >= timeoutMs,
                Finding.Status.FAIL,
                "it must be at least streaming.kafka.transaction.timeout.ms, which is " + timeoutMs));
        // These matter only until Kafka has made its own topics.
        Set<String> internal = Waiting.result(
                broker.admin()
                        .listTopics(new ListTopicsOptions().listInternal(true))
                        .names(),
                "list the topics");
        new TreeMap<>(Map.of(
                        "transaction.state.log.replication.factor", "__transaction_state",
                        "offsets.topic.replication.factor", "__consumer_offsets"))
                .forEach((key, topic) -> findings.add(setting(
                        config,
                        key,
                        value -> value <= nodes.size() || internal.contains(topic),
                        Finding.Status.FAIL,
                        "it must be at most the number of brokers, which is " + nodes.size())));
        findings.add(
                setting(
                        config,
                        "offsets.retention.minutes",
                        value -> value >= MONTH_MINUTES,
                        Finding.Status.WARN,
                        "a service that is stopped for longer than this processes its input again, so raise it or keep stops shorter"));
        return findings;
    }

    private static long transactionTimeoutMs(StreamingSettings settings) {
        String given = settings.kafka().getOrDefault(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, "");
        return given.matches("\\d{1,10}") ? Long.parseLong(given) : StreamsDefaults.TRANSACTION_TIMEOUT.toMillis();
    }

    private static Finding setting(
            Map<String, String> config, String key, LongPredicate good, Finding.Status otherwise, String remedy) {
        String name = "broker setting " + key;
        String value = config.get(key);
        if (value == null) {
            return Finding.warn(name, "is not shown to these credentials", "ask the cluster's operator: " + remedy);
        }
        return good.test(Long.parseLong(value))
                ? Finding.ok(name, "is " + value)
                : new Finding(name, otherwise, "is " + value, remedy);
    }

    private static Finding markers(Broker broker, int brokers, Map<String, String> config) {
        String name = "transaction markers";
        String remedy = "use Kafka 4.2 or earlier, or several brokers with replicated topics";
        if (brokers > 1) {
            return Finding.ok(name, "there are " + brokers + " brokers");
        }
        if (String.valueOf(Integer.MAX_VALUE).equals(config.get("broker.session.timeout.ms"))) {
            return Finding.ok(name, "this is the embedded broker, which is never fenced while it runs");
        }
        SupportedVersionRange levels;
        try {
            levels = Waiting.result(broker.admin().describeFeatures().featureMetadata(), "read the broker's version")
                    .supportedFeatures()
                    .get("metadata.version");
        } catch (ClusterException e) {
            return Finding.warn(name, String.valueOf(e.getMessage()), remedy);
        }
        return levels == null || levels.maxVersion() < FIRST_LEVEL_WITH_LOST_MARKERS
                ? Finding.ok(name, "the broker is older than Kafka 4.3")
                : Finding.warn(
                        name,
                        "a lone broker of Kafka 4.3 or 4.4 can lose a transaction's markers when it restarts (KAFKA-20734)",
                        remedy);
    }
}
