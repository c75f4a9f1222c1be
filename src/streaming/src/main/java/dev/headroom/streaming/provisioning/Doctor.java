package dev.headroom.streaming.provisioning;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.avro.Codec;
import dev.headroom.streaming.avro.Schemas;
import dev.headroom.streaming.cluster.Broker;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.registry.RegistryClient;
import dev.headroom.streaming.registry.WireFormat;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.avro.Schema;

/** Checks whether a cluster and a registry can carry a pipeline. It changes neither. */
public final class Doctor {
    private static final Duration WAIT = Duration.ofSeconds(10);

    private Doctor() {}

    /** Takes the wiring of every service, made without a connection. */
    public static List<Finding> examine(StreamingSettings settings, List<Wiring> services) {
        List<Finding> findings = new ArrayList<>();
        try (Broker broker = new Broker(settings)) {
            broker.check(WAIT);
            findings.add(Finding.ok("broker", "answers at " + settings.bootstrapServer()));
            findings.addAll(BrokerChecks.of(broker, settings));
            findings.addAll(new TopicChecks(broker, settings).of(services));
        } catch (ClusterException e) {
            findings.add(Finding.fail("broker", e));
        }
        RegistryClient registry = Cluster.registryOf(settings);
        try {
            registry.check(WAIT);
            findings.add(Finding.ok("registry", "answers at " + settings.schemaRegistryUrl()));
            Topics.ALL.forEach(topic -> findings.add(subject(registry, settings.topicPrefix(), topic)));
        } catch (ClusterException e) {
            findings.add(Finding.fail("registry", e));
        }
        return findings;
    }

    private static Finding subject(RegistryClient registry, String prefix, Topic<?> topic) {
        String subject = WireFormat.subjectOf(prefix + topic.name());
        String name = "subject " + subject;
        String register = "register the schema that 'headroom topics --json' prints";
        boolean input = Topics.INPUTS.containsKey(topic);
        try {
            Optional<Schema> latest = registry.latest(subject);
            if (latest.isEmpty()) {
                // Only a write would show whether these credentials may write.
                return Finding.warn(
                        name,
                        "is missing; its first writer registers it",
                        "if the credentials are read-only, " + register);
            }
            if (input) {
                var unused = new Codec<>(topic.type(), topic.schema()).namesakeReader(latest.get());
            }
            if (registry.find(subject, topic.schema()).isPresent()) {
                return Finding.ok(name, "has Headroom's schema");
            }
            List<String> lacking = Schemas.lacking(topic.schema(), latest.get());
            String state = lacking.isEmpty() ? "has another schema" : "lacks the fields " + String.join(", ", lacking);
            if (input) {
                return Finding.warn(
                        name, state + ", which the services can do without", "to use 'headroom publish', " + register);
            }
            return registry.wouldTake(subject, topic.schema())
                    ? Finding.warn(
                            name,
                            state + "; its writer registers a new version",
                            "if the credentials are read-only, " + register)
                    : Finding.fail(
                            name,
                            state + ", and its compatibility level refuses Headroom's",
                            "relax that level, or choose another streaming.topicPrefix");
        } catch (BadInputException e) {
            return Finding.fail(
                    name,
                    "has a schema that Headroom cannot read: " + e.getMessage(),
                    register + ", and have its writers use that");
        } catch (ClusterException e) {
            return Finding.fail(name, e);
        }
    }
}
