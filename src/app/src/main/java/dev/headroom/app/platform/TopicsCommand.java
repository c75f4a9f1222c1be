package dev.headroom.app.platform;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.ClusterOptions;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.app.pipeline.Services;
import dev.headroom.streaming.cluster.TopicSpec;
import dev.headroom.streaming.provisioning.Requirements;
import dev.headroom.streaming.text.Json;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "topics",
        description = "Prints the topics, schemas and ACLs to create on a cluster. Connects to nothing.")
public final class TopicsCommand implements Runnable {
    @Option(names = "--json", description = "Print JSON, with each subject's schema.")
    private boolean json;

    /** Taken so that one set of flags serves every command. */
    @Mixin
    private final ClusterOptions clusterOptions = new ClusterOptions();

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load(clusterOptions.flags());
        Requirements needs = Requirements.of(configuration.streaming(), Services.offlineWirings(configuration));
        if (json) {
            Console.out(Json.pretty(needs));
            return;
        }
        int width = needs.topics().stream()
                .mapToInt(topic -> topic.name().length())
                .max()
                .orElseThrow();
        String row = "  %-" + width + "s  %4s  %s";
        Console.out("Topics, with their partitions and settings");
        for (TopicSpec topic : needs.topics()) {
            String config =
                    topic.config().entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
            Console.out(row.formatted(topic.name(), topic.partitions(), config));
        }
        Console.out("\nSubjects; --json prints their schemas");
        needs.subjects().forEach(subject -> Console.out("  " + subject.name()));
        Console.out("\nACLs to allow");
        for (Requirements.Acl acl : needs.acls()) {
            Console.out("  %-10s  %-16s  %-8s  %s: %s"
                    .formatted(
                            acl.role(),
                            acl.resourceType(),
                            acl.patternType(),
                            acl.name(),
                            String.join(", ", acl.operations())));
        }
    }
}
