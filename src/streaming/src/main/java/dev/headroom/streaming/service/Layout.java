package dev.headroom.streaming.service;

import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.TopicSpec;
import dev.headroom.streaming.topics.Topic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.streams.TopologyDescription;

/** The topics that a service needs for itself, given how many partitions the pipeline's topics have. */
public final class Layout {
    public static final String REMEDY =
            "if it is empty, delete it and create it with that number; if it holds state, start"
                    + " again under a new streaming.topicPrefix";

    private final List<TopicSpec> changelogs = new ArrayList<>();
    private final Map<Topic<?>, TopicSpec> copies = new LinkedHashMap<>();
    private final Map<String, String> conflicts = new TreeMap<>();

    /** Takes the number of partitions of those topics that exist, among the names that it asks for. */
    public Layout(Wiring wiring, Function<Collection<String>, Map<String, Integer>> existing) {
        Cluster cluster = wiring.cluster();
        StreamingSettings settings = cluster.settings();
        Map<String, Integer> counts = existing.apply(
                wiring.sources().values().stream().map(cluster::name).toList());
        Map<String, String> reasons = new HashMap<>();
        for (TopologyDescription.Subtopology stage : wiring.build().describe().subtopologies()) {
            int tasks = 1;
            String reason = "one task keeps this state";
            for (Topic<?> topic : sources(wiring, stage)) {
                TopicSpec spec = TopicSpec.of(topic, settings);
                int count = counts.getOrDefault(spec.name(), spec.partitions());
                if (topic.partitioning() == Topic.Partitioning.SHARED) {
                    tasks = Math.max(tasks, count);
                    reason = "it is partitioned like " + spec.name();
                } else if (count > 1) {
                    copies.put(topic, spec.named(cluster.orderedName(topic, wiring.service())));
                }
            }
            for (String store : stores(stage)) {
                changelogs.add(TopicSpec.changelog(wiring.changelog(store), tasks, settings));
                reasons.put(wiring.changelog(store), reason);
            }
        }
        Map<String, Integer> found =
                existing.apply(topics().stream().map(TopicSpec::name).toList());
        for (TopicSpec topic : topics()) {
            int count = found.getOrDefault(topic.name(), topic.partitions());
            if (count != topic.partitions()) {
                conflicts.put(
                        topic.name(),
                        "the topic %s has %d partitions and needs %d, since %s"
                                .formatted(
                                        topic.name(),
                                        count,
                                        topic.partitions(),
                                        reasons.getOrDefault(topic.name(), "it is read in one order")));
            }
        }
    }

    public List<TopicSpec> changelogs() {
        return List.copyOf(changelogs);
    }

    /** The ordered copy of each topic that the service needs in one order, and that has several partitions. */
    public Map<Topic<?>, TopicSpec> copies() {
        return Collections.unmodifiableMap(copies);
    }

    /** Why a topic that exists cannot be used, by its name. {@link #REMEDY} is for all of them. */
    public Map<String, String> conflicts() {
        return Collections.unmodifiableMap(conflicts);
    }

    List<TopicSpec> topics() {
        return Stream.concat(changelogs.stream(), copies.values().stream()).toList();
    }

    private static List<Topic<?>> sources(Wiring wiring, TopologyDescription.Subtopology stage) {
        return stage.nodes().stream()
                .flatMap(node ->
                        node instanceof TopologyDescription.Source source ? source.topicSet().stream() : Stream.empty())
                .<Topic<?>>map(name -> Objects.requireNonNull(wiring.sources().get(name)))
                .toList();
    }

    private static List<String> stores(TopologyDescription.Subtopology stage) {
        return stage.nodes().stream()
                .flatMap(node -> node instanceof TopologyDescription.Processor processor
                        ? processor.stores().stream()
                        : Stream.empty())
                .distinct()
                .sorted()
                .toList();
    }
}
