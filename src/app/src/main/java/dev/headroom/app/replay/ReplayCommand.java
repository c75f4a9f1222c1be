package dev.headroom.app.replay;

import dev.headroom.app.console.Console;
import dev.headroom.app.embedded.EmbeddedCluster;
import dev.headroom.app.options.ClusterOptions;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.MarketOptions;
import dev.headroom.app.options.OutputDirectory;
import dev.headroom.app.options.PortfolioOptions;
import dev.headroom.app.options.SettingsOptions;
import dev.headroom.app.options.UndertakingOptions;
import dev.headroom.app.pipeline.Lifetime;
import dev.headroom.app.pipeline.Services;
import dev.headroom.ingest.undertaking.UndertakingFile;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Fingerprint;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.topics.Topics;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "replay", description = "Runs a market's history through Kafka, and writes the figure of each date.")
public final class ReplayCommand implements Runnable {
    @Mixin
    private final MarketOptions market = new MarketOptions();

    @Mixin
    private final PortfolioOptions portfolios = new PortfolioOptions();

    @Mixin
    private final UndertakingOptions undertakings = new UndertakingOptions();

    @Option(names = "--from", paramLabel = "DATE", description = "The first date to compute; earlier ones calibrate.")
    private LocalDate from = LocalDate.MIN;

    @Option(names = "--to", paramLabel = "DATE", description = "The last date to compute.")
    private LocalDate to = LocalDate.MAX;

    @Option(
            names = "--every",
            paramLabel = "PERIOD",
            description = "Compute the last date with quotes of each day (the default), week or month.")
    private ReplayPlan.Period every = ReplayPlan.Period.DAY;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the results are written.")
    private Path out = Path.of("");

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Keeps the state here, so that the same command resumes after an interruption.")
    private @Nullable Path dataDir;

    @Mixin
    private final ClusterOptions clusterOptions = new ClusterOptions();

    @Option(
            names = "--no-services",
            description = "Starts no services: they run elsewhere, under a streaming.topicPrefix of this replay's own.")
    private boolean noServices;

    @Mixin
    private final SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Configuration configuration = settings.load(clusterOptions.flags());
        BadInputException.require(
                portfolios.given() || undertakings.given(),
                "no portfolio file; name one with --portfolio FILE, or an undertaking with --undertaking FILE");
        List<UndertakingFile> insurers = undertakings.read(configuration);
        market.orElse(insurers.stream()
                .flatMap(file -> file.market().stream())
                .distinct()
                .toList());
        List<MarketSnapshot> snapshots = market.snapshots(configuration);
        ReplayPlan plan = ReplayPlan.of(
                        snapshots,
                        UndertakingOptions.portfolios(portfolios.read(configuration, market, snapshots), insurers),
                        from,
                        to,
                        every,
                        configuration.model())
                .with(insurers.stream().map(UndertakingFile::undertaking).toList());
        List<MarketSnapshot> sent =
                plan.snapshots().stream().map(SnapshotEvent::snapshot).toList();
        MarketOptions.warnOfHolds(MarketOptions.currencies(sent).stream()
                .map(currency -> MarketOptions.history(sent, currency, configuration))
                .toList());
        ReplaySummary summary = new ReplaySummary();
        try (Lifetime lifetime = new Lifetime()) {
            ReplayFiles files = lifetime.own(new ReplayFiles(OutputDirectory.make(out)));
            Cluster cluster = lifetime.own(Cluster.connect(streaming(configuration.streaming(), plan, lifetime)));
            boolean[] complete = {false};
            if (!noServices && ClusterOptions.isNamed(configuration.streaming())) {
                lifetime.own(() -> {
                    if (complete[0] || dataDir == null) {
                        cluster.deleteAll();
                    }
                });
            }
            Services services =
                    lifetime.own(Services.start(cluster, configuration, noServices ? List.of() : Services.ALL));
            new Replay(plan, cluster, () -> check(services, lifetime)).run(step -> {
                files.add(step);
                summary.add(step);
            });
            try (Subscription alerts = new Subscription(cluster)) {
                alerts.on(Topics.ALERTS, files::add).catchUp();
            }
            complete[0] = true;
            summary.warn();
            if (!summary.isEmpty()) {
                summary.print();
                Console.out("Wrote " + String.join(", ", files.finish()) + " in " + out);
            }
            summary.requireFigures(plan);
        }
    }

    /** The cluster, with a topic prefix that no live pipeline and no other replay has. */
    private StreamingSettings streaming(StreamingSettings given, ReplayPlan plan, Lifetime lifetime) {
        if (noServices) {
            BadInputException.require(
                    ClusterOptions.isNamed(given)
                            && !given.topicPrefix().equals(StreamingSettings.DEFAULTS.topicPrefix()),
                    "--no-services needs --bootstrap-server, --schema-registry-url and a streaming.topicPrefix that no"
                            + " live pipeline uses");
            return given;
        }
        if (!ClusterOptions.isNamed(given)) {
            EmbeddedCluster embedded =
                    lifetime.own(dataDir == null ? EmbeddedCluster.temporary() : EmbeddedCluster.start(dataDir));
            return embedded.settings(prefixed(given, plan.fingerprint()));
        }
        Object owner =
                dataDir == null ? UUID.randomUUID() : dataDir.toAbsolutePath().normalize();
        StreamingSettings own = prefixed(given, Fingerprint.of(List.of(plan.fingerprint(), owner)));
        return dataDir == null
                ? own
                : own.with(Map.of("stateDir", dataDir.resolve("state").toString()));
    }

    private static StreamingSettings prefixed(StreamingSettings settings, String id) {
        Map<String, String> changes =
                new TreeMap<>(Map.of("topicPrefix", settings.topicPrefix() + "replay-" + id + "."));
        // Nobody waits for a single figure, and each commit costs about as much as a block of scenarios.
        changes.put("kafka.commit.interval.ms", settings.kafka().getOrDefault("commit.interval.ms", "100"));
        return settings.with(changes);
    }

    private void check(Services services, Lifetime lifetime) {
        if (lifetime.stopping()) {
            throw new ClusterException(
                    "stopped before the last date" + (dataDir == null ? "" : "; the same command resumes from here"));
        }
        services.check();
    }
}
