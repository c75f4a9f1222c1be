package dev.headroom.app.platform;

import dev.headroom.app.console.Console;
import dev.headroom.app.options.ClusterOptions;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.app.pipeline.Services;
import dev.headroom.streaming.provisioning.Doctor;
import dev.headroom.streaming.provisioning.Finding;
import dev.headroom.streaming.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "doctor",
        description = "Checks a cluster and a registry, and changes neither. Exits 1 if a check fails.")
public final class DoctorCommand implements Callable<Integer> {
    @Option(names = "--json", description = "Print every check as JSON.")
    private boolean json;

    @Mixin
    private final ClusterOptions clusterOptions = new ClusterOptions();

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public Integer call() {
        Configuration configuration = settings.load(clusterOptions.flags());
        List<Finding> findings = Doctor.examine(
                ClusterOptions.orLocal(configuration.streaming()), Services.offlineWirings(configuration));
        if (json) {
            Console.out(Json.pretty(Map.of("checks", findings)));
        } else {
            print(findings);
        }
        return count(findings, Finding.Status.FAIL) > 0 ? 1 : 0;
    }

    /** Failures come last, where they are seen. Checks that share a remedy give it once. */
    private static void print(List<Finding> findings) {
        for (Finding.Status status : List.of(Finding.Status.WARN, Finding.Status.FAIL)) {
            findings.stream()
                    .filter(finding -> finding.status() == status)
                    .collect(Collectors.groupingBy(Finding::remedy, LinkedHashMap::new, Collectors.toList()))
                    .forEach((remedy, alike) -> {
                        alike.forEach(finding -> Console.out(status + "  " + finding.name() + ": " + finding.detail()));
                        Console.out("      Remedy: " + remedy + "\n");
                    });
        }
        Console.out("%d checks: %d ok, %d warn, %d fail"
                .formatted(
                        findings.size(),
                        count(findings, Finding.Status.OK),
                        count(findings, Finding.Status.WARN),
                        count(findings, Finding.Status.FAIL)));
    }

    private static long count(List<Finding> findings, Finding.Status status) {
        return findings.stream().filter(finding -> finding.status() == status).count();
    }
}
