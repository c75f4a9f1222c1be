package dev.headroom.benchmarks;

import dev.headroom.app.embedded.EmbeddedCluster;
import dev.headroom.calibrator.CalibratorService;
import dev.headroom.capital.CapitalService;
import dev.headroom.capital.PublishedPortfolios;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.simulator.SimulatorService;
import dev.headroom.streaming.alerts.AlertSettings;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Publisher;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.service.Service;
import dev.headroom.streaming.topics.Topics;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** From publishing a snapshot to reading its SCR, with the broker, the registry and the services in this process. */
final class Latency {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final List<String> SERVICES = List.of("calibrator", "simulator", "capital");

    /** When a subscriber saw each step, in seconds after the snapshot was published. */
    private static final class Sample {
        private final LocalDate date;
        private final long published = System.nanoTime();
        private double parameters;
        private double firstValued;
        private double lastValued;
        private double figure;
        private int figures;

        Sample(LocalDate date) {
            this.date = date;
        }

        double now() {
            return (System.nanoTime() - published) / 1e9;
        }
    }

    private final List<Sample> samples = new ArrayList<>();
    private final Map<String, Double> cpu = new LinkedHashMap<>();
    private Sample current = new Sample(LocalDate.EPOCH);

    private Latency() {}

    /** Publishes the last snapshots one at a time, each once the figures before it have arrived. */
    static Latency measure(Workload work, int warmUps, int count) {
        Latency latency = new Latency();
        try (EmbeddedCluster embedded = EmbeddedCluster.temporary();
                Cluster cluster = Cluster.connect(embedded.settings(StreamingSettings.DEFAULTS))) {
            cluster.createTopics(Topics.ALL);
            try (PublishedPortfolios portfolios = new PublishedPortfolios(cluster);
                    Service calibrator =
                            Service.start(CalibratorService.wiring(cluster, work.settings(), AlertSettings.DEFAULTS));
                    Service simulator = Service.start(SimulatorService.wiring(cluster));
                    Service capital = Service.start(CapitalService.wiring(cluster, portfolios));
                    Publisher publisher = new Publisher(cluster);
                    Subscription subscription = latency.subscribe(cluster)) {
                List.of(calibrator, simulator, capital).forEach(service -> service.awaitRunning(PATIENCE));
                latency.run(work, publisher, subscription, warmUps, count);
            }
        }
        return latency;
    }

    double percentile(double percent) {
        return percentile(sample -> sample.figure, percent);
    }

    /** Where the time goes, as Markdown. */
    String breakdown() {
        StringBuilder text = new StringBuilder("\n| Snapshot to SCR: step | Median wall time |\n|---|---|\n");
        step(text, "Publish and calibrate, until the parameters are read", sample -> sample.parameters);
        step(text, "Schedule, simulate and value the first batch", sample -> sample.firstValued - sample.parameters);
        step(text, "Simulate and value the other batches", sample -> sample.lastValued - sample.firstValued);
        step(text, "Merge, until the figure is read", sample -> sample.figure - sample.lastValued);
        text.append("\n| Snapshot to SCR: threads | Mean CPU time |\n|---|---|\n");
        cpu.forEach((name, seconds) -> text.append(row(name, seconds / samples.size())));
        return text.toString();
    }

    private void step(StringBuilder text, String name, ToDoubleFunction<Sample> seconds) {
        text.append(row(name, percentile(seconds, 50)));
    }

    private static String row(String name, double seconds) {
        return "| " + name + " | " + Timing.text(seconds) + " |\n";
    }

    private double percentile(ToDoubleFunction<Sample> seconds, double percent) {
        return new Percentile(percent)
                .withEstimationType(Percentile.EstimationType.R_1)
                .evaluate(samples.stream().mapToDouble(seconds).toArray());
    }

    private Subscription subscribe(Cluster cluster) {
        return new Subscription(cluster)
                .on(Topics.PARAMETERS, event -> at(event.parameters().asOf(), () -> current.parameters = current.now()))
                .on(
                        Topics.VALUED,
                        batch -> at(batch.run().parameters().asOf(), () -> {
                            current.lastValued = current.now();
                            current.firstValued = current.firstValued == 0 ? current.lastValued : current.firstValued;
                        }))
                .on(
                        Topics.SCR,
                        figure -> at(figure.asOf(), () -> {
                            current.figure = current.now();
                            current.figures++;
                        }))
                .on(Topics.OUTCOMES, outcome -> {
                    if (outcome.refusal() != null && outcome.asOf().equals(current.date)) {
                        throw new IllegalStateException(outcome.refusal());
                    }
                });
    }

    private void at(LocalDate date, Runnable note) {
        if (date.equals(current.date)) {
            note.run();
        }
    }

    private void run(Workload work, Publisher publisher, Subscription subscription, int warmUps, int count) {
        List<MarketSnapshot> market = work.markets();
        int measured = market.size() - count;
        work.portfolios().forEach(publisher::portfolio);
        Map<String, MarketSnapshot> lasts = market.stream()
                .collect(Collectors.toMap(MarketSnapshot::currency, day -> day, (earlier, later) -> later));
        for (int i = 0; i < market.size(); i++) {
            if (i < measured - warmUps) {
                // A market that has no further tick is calibrated on its last.
                boolean isLast = lasts.containsValue(market.get(i));
                publisher.snapshot(market.get(i), isLast ? SnapshotEvent.Mode.LIVE : SnapshotEvent.Mode.HISTORY);
                continue;
            }
            if (i == measured) {
                addCpu(-1);
            }
            current = new Sample(market.get(i).date());
            publisher.snapshot(market.get(i), SnapshotEvent.Mode.LIVE);
            publisher.flush();
            while (current.figures < work.portfolios().size()) {
                subscription.poll();
                if (current.now() > PATIENCE.toSeconds()) {
                    throw new IllegalStateException("No figure for " + current.date + " in " + PATIENCE);
                }
            }
            if (i >= measured) {
                samples.add(current);
            }
        }
        addCpu(1);
    }

    /** Adds, or takes off, the CPU time so far of each service's threads, of the other Java threads, and of the JVM's. */
    private void addCpu(int sign) {
        SERVICES.forEach(service -> cpu.putIfAbsent(service, 0.0));
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double rest = Timing.processCpu();
        for (ThreadInfo thread : threads.dumpAllThreads(false, false, 0)) {
            double seconds = Math.max(0, threads.getThreadCpuTime(thread.getThreadId())) / 1e9;
            String owner = SERVICES.stream()
                    .filter(thread.getThreadName()::contains)
                    .findFirst()
                    .orElse("broker, registry and subscriber");
            cpu.merge(owner, sign * seconds, Double::sum);
            rest -= seconds;
        }
        cpu.merge("garbage collection and compilation", sign * rest, Double::sum);
    }
}
