package dev.headroom.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Runs the benchmarks that are named, or all, and prints a Markdown report. Exit status 1 means one could not run. */
public final class Benchmarks {
    private static final String QUICK = "--quick";

    private Benchmarks() {}

    public static void main(String[] arguments) {
        List<String> names = new ArrayList<>(List.of(arguments));
        Stopwatch watch = new Stopwatch(names.remove(QUICK));
        List<String> known = Target.ALL.stream().map(Target::name).toList();
        if (!known.containsAll(names)) {
            System.err.println(
                    "usage: src/benchmarks/run [" + QUICK + "] [NAME...]\nnames: " + String.join(" ", known));
            System.exit(2);
        }
        System.out.println(machine());
        if (watch.isQuick()) {
            System.out.println("\nA quick run shows that the benchmarks work. Its figures are not to be quoted.");
        }
        Timing f = watch.reference();
        System.out.printf("%nF is %s of CPU and %s of wall time.%n%n", Timing.text(f.cpu()), Timing.text(f.wall()));
        boolean allRan = report(
                Target.ALL.stream()
                        .filter(target -> names.isEmpty()
                                ? !target.name().equals(PipelineTargets.WHOLE_REPLAY)
                                : names.contains(target.name()))
                        .toList(),
                watch);
        System.exit(allRan ? 0 : 1);
    }

    private static boolean report(List<Target> targets, Stopwatch watch) {
        System.out.println("| Name | Work | Target | Measured | Times | Result |\n|---|---|---|---|---|---|");
        StringBuilder appendices = new StringBuilder();
        boolean allRan = true;
        for (Target target : targets) {
            Result result;
            try {
                result = target.measure().apply(watch);
            } catch (RuntimeException e) {
                result = new Result("failed", String.valueOf(e.getMessage()), false, "");
                allRan = false;
            }
            System.out.printf(
                    "| `%s` | %s | %s | %s | %s | %s |%n",
                    target.name(),
                    target.work(),
                    target.goal(),
                    result.measured(),
                    result.detail(),
                    result.met() ? "met" : "**missed**");
            appendices.append(result.appendix());
        }
        System.out.print(appendices);
        return allRan;
    }

    private static String machine() {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return String.format(
                Locale.ROOT,
                "%s, %d cores, %.0f GB, %s, Java %s. Load average at the start: %.1f. %s.",
                processor(system),
                system.getAvailableProcessors(),
                system.getTotalMemorySize() / (double) (1 << 30),
                system.getName(),
                System.getProperty("java.version"),
                system.getSystemLoadAverage(),
                Workloads.areReal() ? "Markets and portfolios from ../shared" : "Generated markets and portfolios");
    }

    private static String processor(OperatingSystemMXBean system) {
        Path description = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(description) ? Workloads.lines(description) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(system.getArch());
    }
}
