package dev.headroom.streaming.provisioning;

import dev.headroom.streaming.cluster.Broker;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.TopicRefusal;
import dev.headroom.streaming.cluster.TopicSpec;
import dev.headroom.streaming.service.Layout;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.Retention;
import dev.headroom.streaming.topics.Topics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.TopicConfig;
import org.jspecify.annotations.Nullable;

/** Whether each topic can be created, or if it exists, whether it can be used and keeps what it must. */
final class TopicChecks {
    private record Wanted(TopicSpec spec, Retention retention) {}

    private final Broker broker;
    private final StreamingSettings settings;
    private final Map<String, Wanted> wanted = new LinkedHashMap<>();
    private final Map<String, String> conflicts = new HashMap<>();

    TopicChecks(Broker broker, StreamingSettings settings) {
        this.broker = broker;
        this.settings = settings;
    }

    List<Finding> of(List<Wiring> services) {
        Topics.ALL.forEach(topic -> want(TopicSpec.of(topic, settings), topic.retention()));
        for (Wiring service : services) {
            Layout layout = new Layout(service, broker::partitions);
            layout.changelogs().forEach(changelog -> want(changelog, Retention.COMPACTED));
            layout.copies().forEach((topic, copy) -> want(copy, topic.retention()));
            conflicts.putAll(layout.conflicts());
        }
        Map<String, TopicDescription> existing = broker.describe(wanted.keySet());
        Map<String, Map<String, String>> configs = broker.configs(existing.keySet());
        Map<String, TopicRefusal> refusals = broker.refusals(wanted.values().stream()
                .map(Wanted::spec)
                .filter(spec -> !existing.containsKey(spec.name()))
                .toList());
        List<Finding> findings = new ArrayList<>();
        wanted.forEach((name, topic) -> {
            TopicDescription found = existing.get(name);
            findings.add(
                    found == null
                            ? missing(topic.spec, refusals.get(name))
                            : existing(topic, found, configs.get(name)));
        });
        return findings;
    }

    private void want(TopicSpec spec, Retention retention) {
        wanted.put(spec.name(), new Wanted(spec, retention));
    }

    private static Finding missing(TopicSpec topic, @Nullable TopicRefusal refusal) {
        String name = "topic " + topic.name();
        if (refusal != null) {
            return Finding.fail(
                    name, refusal.cause(), refusal.remedy() + "; it needs " + topic.partitions() + " partition(s)");
        }
        return Finding.ok(name, "is missing, and can be created");
    }

    private Finding existing(Wanted topic, TopicDescription found, @Nullable Map<String, String> config) {
        String name = "topic " + found.name();
        String conflict = conflicts.get(found.name());
        if (conflict != null) {
            return Finding.fail(name, conflict, Layout.REMEDY);
        }
        Set<AclOperation> allowed = found.authorizedOperations();
        if (allowed != null && !allowed.containsAll(Set.of(AclOperation.READ, AclOperation.WRITE))) {
            return Finding.fail(
                    name,
                    "may not be both read and written with these credentials",
                    "create the ACLs that 'headroom topics' prints");
        }
        if (config == null) {
            return Finding.warn(
                    name, "does not show its settings to these credentials", "allow DESCRIBE_CONFIGS on it");
        }
        Map<String, String> wrong = wrong(topic.retention, config);
        if (!wrong.isEmpty()) {
            return Finding.fail(
                    name,
                    "can lose or refuse records, with " + listed(wrong.keySet(), config),
                    "set " + listed(wrong.keySet(), wrong) + " on the topic");
        }
        if (topic.retention == Retention.SHORT && allowed != null && !allowed.contains(AclOperation.DELETE)) {
            return Finding.warn(name, "keeps used records until they expire", "allow DELETE on it");
        }
        return Finding.ok(name, "exists with " + found.partitions().size() + " partition(s)");
    }

    /** The settings that must change, with the values that they need. */
    private static Map<String, String> wrong(Retention retention, Map<String, String> config) {
        Map<String, String> wrong = new TreeMap<>();
        String policy = config.getOrDefault(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE);
        boolean deletes = policy.contains(TopicConfig.CLEANUP_POLICY_DELETE);
        List<String> limits = Stream.of(TopicConfig.RETENTION_MS_CONFIG, TopicConfig.RETENTION_BYTES_CONFIG)
                .filter(key -> deletes && Long.parseLong(config.getOrDefault(key, "-1")) >= 0)
                .toList();
        if (retention == Retention.COMPACTED) {
            if (!limits.isEmpty()) {
                wrong.put(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
            }
        } else if (policy.contains(TopicConfig.CLEANUP_POLICY_COMPACT)) {
            wrong.put(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE);
        }
        if (retention == Retention.FOREVER) {
            limits.forEach(key -> wrong.put(key, "-1"));
        }
        String size = config.get(TopicConfig.MAX_MESSAGE_BYTES_CONFIG);
        if (size != null && Long.parseLong(size) < TopicSpec.LEAST_MESSAGE_BYTES) {
            wrong.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(TopicSpec.LEAST_MESSAGE_BYTES));
        }
        return wrong;
    }

    private static String listed(Set<String> keys, Map<String, String> values) {
        return keys.stream().map(key -> key + "=" + values.get(key)).collect(Collectors.joining(" and "));
    }
}
