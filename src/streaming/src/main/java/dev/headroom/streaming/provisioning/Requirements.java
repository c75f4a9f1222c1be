package dev.headroom.streaming.provisioning;

import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.TopicSpec;
import dev.headroom.streaming.registry.WireFormat;
import dev.headroom.streaming.service.Layout;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.Retention;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** All that a pipeline needs of a cluster and a registry, for a platform team to create. */
public record Requirements(List<TopicSpec> topics, List<Subject> subjects, List<Acl> acls) {
    /** A subject, and its schema as the registry takes it: self-contained, in one string. */
    public record Subject(String name, String schema) {}

    /**
     * Operations to allow, in the words of Kafka's own tools.
     *
     * @param role {@code services}, {@code feeder} or {@code subscriber}: whose principal needs it
     */
    public record Acl(String role, String resourceType, String name, String patternType, List<String> operations) {}

    /** Takes the wiring of every service. */
    public static Requirements of(StreamingSettings settings, List<Wiring> services) {
        List<TopicSpec> topics = new ArrayList<>();
        List<Subject> subjects = new ArrayList<>();
        for (Topic<?> topic : Topics.ALL) {
            TopicSpec spec = TopicSpec.of(topic, settings);
            topics.add(spec);
            subjects.add(new Subject(
                    WireFormat.subjectOf(spec.name()), topic.schema().toString()));
        }
        services.forEach(service -> topics.addAll(new Layout(service, names -> Map.of()).changelogs()));
        return new Requirements(topics, subjects, acls(settings.topicPrefix()));
    }

    private static List<Acl> acls(String prefix) {
        // Kafka takes no empty prefix.
        String all = prefix.isEmpty() ? "*" : prefix;
        String pattern = prefix.isEmpty() ? "LITERAL" : "PREFIXED";
        List<Acl> acls = new ArrayList<>(List.of(
                new Acl("services", "TOPIC", all, pattern, List.of("READ", "WRITE", "DESCRIBE", "DESCRIBE_CONFIGS")),
                new Acl("services", "GROUP", all, pattern, List.of("READ", "DESCRIBE")),
                new Acl("services", "TRANSACTIONAL_ID", all, pattern, List.of("WRITE", "DESCRIBE"))));
        for (Topic<?> topic : Topics.ALL) {
            if (topic.retention() == Retention.SHORT) {
                acls.add(new Acl("services", "TOPIC", prefix + topic.name(), "LITERAL", List.of("DELETE")));
            }
        }
        for (Topic<?> topic : Topics.ALL) {
            if (Topics.INPUTS.containsKey(topic)) {
                acls.add(new Acl("feeder", "TOPIC", prefix + topic.name(), "LITERAL", List.of("WRITE", "DESCRIBE")));
            }
        }
        acls.add(new Acl("subscriber", "TOPIC", all, pattern, List.of("READ", "DESCRIBE")));
        return acls;
    }
}
