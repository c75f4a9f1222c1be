package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.headroom.app.embedded.EmbeddedCluster;
import dev.headroom.app.embedded.TestCluster;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Publisher;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.topics.Topics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Each round kills every service and the broker once. {@code -Dheadroom.crashRounds=50} is the long version. */
class CrashTest {
    private static final int ROUNDS = Integer.getInteger("headroom.crashRounds", 1);
    private static final long SEED = Long.getLong("headroom.crashSeed", 1);
    private static final int SCENARIOS = 2_048;

    /** Enough for the replay to outlast the faults: about twenty dates pass between two kills. */
    private static final int DAYS = Integer.getInteger("headroom.crashDays", 120 + 30 * 4 * ROUNDS);

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path directory;

    /** A broker and a registry, given a directory and their ports. */
    static final class Broker {
        public static void main(String[] arguments) throws InterruptedException {
            EmbeddedCluster.start(
                    Path.of(arguments[0]), Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
            System.out.println("serving");
            Thread.currentThread().join();
        }
    }

    @Test
    void aReplayGivesEveryDateOnceWithTheSameDigitsThroughKillsJoinsAndARegistryOutage() throws Exception {
        int brokerPort = Rig.freePort();
        int registryPort = Rig.freePort();
        try (Rig rig = new Rig(directory, DAYS, SCENARIOS);
                RegistryRelay registry = new RegistryRelay(registryPort)) {
            rig.replayHere("expected", rig.on(TestCluster.settings()));
            Child broker = rig.start(Broker.class, List.of(directory.resolve("broker"), brokerPort, registryPort));
            broker.awaitLog("serving");
            StreamingSettings settings = StreamingSettings.DEFAULTS.with(Map.of(
                    "bootstrapServer",
                    "127.0.0.1:" + brokerPort,
                    "schemaRegistryUrl",
                    registry.url(),
                    "topicPrefix",
                    "crash.",
                    "partitions",
                    "2"));
            Child capital = rig.service("capital", settings);
            List<Child> victims = new ArrayList<>(
                    List.of(broker, rig.service("calibrator", settings), rig.service("simulator", settings), capital));
            Child replay = rig.start(Headroom.class, rig.replay("out", rig.on(settings), "--no-services"));

            try (Cluster cluster = Cluster.connect(settings);
                    Subscription subscription = new Subscription(cluster)) {
                cluster.createTopics(List.of(Topics.SCR));
                Watch watch = new Watch(subscription, replay, victims, 2 * DAYS);
                Random random = new Random(SEED);
                for (int round = 0; round < ROUNDS; round++) {
                    Collections.shuffle(victims, random);
                    for (Child victim : victims) {
                        watch.awaitWork(random);
                        watch.interrupt(victim::kill);
                        victim.start();
                    }
                    System.out.println("Kills: " + 4 * (round + 1) + "; figures: " + watch.figures + " of " + 2 * DAYS);
                }

                // A service remembers the schemas that it has met, so only one that starts can miss the registry.
                watch.awaitWork(random);
                registry.setAway(true);
                watch.interrupt(capital::kill);
                int refusedBefore = registry.refused();
                capital.start();
                List<Child> joiners = List.of(rig.service("simulator", settings), rig.service("capital", settings));
                await().atMost(LivePipeline.PATIENCE).until(() -> registry.refused() > refusedBefore + 6);
                registry.setAway(false);

                joiners.forEach(joiner -> joiner.awaitLog("has started"));
                watch.awaitWork(random);
                watch.interrupt(() -> joiners.forEach(Child::stop));
                System.out.println("Joiners left; figures: " + watch.figures + " of " + 2 * DAYS);

                watch.awaitFigures(2 * DAYS);
                assertThat(replay.awaitExit()).as(replay.log()).isZero();
                subscription.catchUp();
                assertThat(watch.figures).hasValue(2 * DAYS);
            }
            rig.assertSameFiles("out", "expected");
        }
    }

    @Test
    void aFaultyFeedOfTwoCurrenciesGivesEachFigureRetractionAndAlertOnceThroughKills() throws Exception {
        int cycles = 1 + (4 * ROUNDS - 1) / FaultyFeed.STEPS_IN_A_CYCLE;
        int brokerPort = Rig.freePort();
        int registryPort = Rig.freePort();
        try (Rig rig = new Rig(directory, 1, SCENARIOS)) {
            Child broker = rig.start(Broker.class, List.of(directory.resolve("broker"), brokerPort, registryPort));
            FaultyFeed feed = new FaultyFeed(cycles, bookInTwoCurrencies(), rig.settings);
            broker.awaitLog("serving");
            StreamingSettings settings = StreamingSettings.DEFAULTS.with(Map.of(
                    "bootstrapServer", "127.0.0.1:" + brokerPort,
                    "schemaRegistryUrl", "http://127.0.0.1:" + registryPort,
                    "partitions", "2"));
            List<Child> victims = List.of(
                    broker,
                    rig.service("calibrator", settings),
                    rig.service("simulator", settings),
                    rig.service("capital", settings));
            try (Cluster cluster = Cluster.connect(settings);
                    Publisher publisher = new Publisher(cluster);
                    Subscription subscription = new Subscription(cluster)) {
                cluster.createTopics(Topics.ALL);
                Results results = new Results(subscription, victims);
                publisher.market(feed.monthEnds());
                results.awaitThat(() -> results.markets.size() == 2);
                publisher.portfolio(bookInTwoCurrencies());
                results.awaitAllOf(feed);

                Random random = new Random(SEED);
                List<Optional<Child>> faults = faults(victims, cycles * FaultyFeed.STEPS_IN_A_CYCLE, random);
                for (int step = 0; step < faults.size(); step++) {
                    publisher.snapshot(feed.step(step));
                    // About the time that a step takes, so that a kill finds it at any stage.
                    Thread.sleep(random.nextInt(500));
                    faults.get(step).ifPresent(victim -> {
                        victim.kill();
                        victim.start();
                    });
                    results.awaitAllOf(feed);
                    if ((step + 1) % FaultyFeed.STEPS_IN_A_CYCLE == 0) {
                        System.out.println("Kills: "
                                + faults.subList(0, step + 1).stream()
                                        .flatMap(Optional::stream)
                                        .count() + "; figures: " + results.figures.size() + "; retractions: "
                                + results.retracted.size() + "; changes of alerts: " + results.alerts.size());
                    }
                }
                subscription.catchUp();
                results.awaitAllOf(feed);
                assertThat(results.rolling)
                        .hasSameSizeAs(feed.figures)
                        .last()
                        .extracting(rolling -> (long) rolling.figures())
                        .isEqualTo(feed.datesInWindow());
            }
        }
    }

    /** For each step, whom to kill in it: everyone once a round, and no one in the steps that are left over. */
    private static List<Optional<Child>> faults(List<Child> victims, int steps, Random random) {
        List<Optional<Child>> faults = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            faults.add(
                    step < ROUNDS * victims.size()
                            ? Optional.of(victims.get(step % victims.size()))
                            : Optional.empty());
        }
        Collections.shuffle(faults, random);
        return faults;
    }

    private Portfolio bookInTwoCurrencies() {
        Path file = TestFiles.write(
                directory.resolve("insurer.csv"),
                List.of(
                        "id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity,market_value,index",
                        "A,bond,Acme,A,EUR,2000000,4,1,7y,,",
                        "T,bond,Treasury,GOV,USD,1500000,3,2,10y,,",
                        "E,equity,,,EUR,,,,,400000,shares",
                        "L,liability,,GOV,EUR,3000000,0,0,12y,,"));
        return PortfolioFiles.read(file, InputSettings.DEFAULTS, "EUR").portfolio();
    }

    @Test
    void aKilledReplayResumesFromItsDataDirectory() throws Exception {
        try (Rig rig = new Rig(directory, 60, SCENARIOS)) {
            rig.replayHere("expected", rig.on(TestCluster.settings()));
            Child replay =
                    rig.start(Headroom.class, rig.replay("out", List.of(), "--data-dir", directory.resolve("data")));
            Path draft = directory.resolve("out/scr.jsonl.part");
            await().atMost(LivePipeline.PATIENCE).until(() -> Files.exists(draft) && Files.size(draft) > 0);
            replay.kill();
            assertThat(directory.resolve("out/scr.csv")).doesNotExist();

            replay.start();

            assertThat(replay.awaitExit()).as(replay.log()).isZero();
            assertThat(replay.log()).contains("Resuming");
            rig.assertSameFiles("out", "expected");
        }
    }

    /** The one reason to end by itself is a cluster that stayed away while it started, as a supervisor knows. */
    private static void supervise(List<Child> children) {
        for (Child child : children) {
            if (!child.isAlive()) {
                assertThat(child.log().lines()).last().asString().as(child::log).contains("cannot reach");
                child.start();
            }
        }
    }

    /** All that a live pipeline has committed. */
    private static final class Results {
        final Set<String> markets = new HashSet<>();
        final List<Figure> figures = new ArrayList<>();
        final List<RollingFigure> rolling = new ArrayList<>();
        final List<LocalDate> retracted = new ArrayList<>();
        final List<List<Object>> alerts = new ArrayList<>();
        private final Subscription subscription;
        private final List<Child> children;

        Results(Subscription subscription, List<Child> children) {
            this.children = children;
            this.subscription = subscription
                    .on(Topics.FACTORS, event -> markets.add(event.market().currency()))
                    .on(Topics.SCR, figures::add)
                    .on(Topics.ROLLING, rolling::add)
                    .on(Topics.OUTCOMES, outcome -> {
                        if (outcome.retracted()) {
                            retracted.add(outcome.asOf());
                        }
                    })
                    .on(Topics.PIPELINE_ALERTS, alert -> {
                        // The credit quotes jump about from day to day, and some are rightly doubted.
                        if (alert.kind() != AlertKind.OUTLIER) {
                            alerts.add(List.of(alert.kind(), alert.asOf(), alert.active()));
                        }
                    });
        }

        /** Waits for as many results as the feed's steps should give, which must then be those very results. */
        void awaitAllOf(FaultyFeed feed) {
            awaitThat(() -> figures.size() >= feed.figures.size()
                    && retracted.size() >= feed.retracted.size()
                    && alerts.size() >= feed.alerts.size());
            assertThat(figures).isEqualTo(feed.figures);
            assertThat(retracted).isEqualTo(feed.retracted);
            assertThat(alerts).isEqualTo(feed.alerts);
        }

        void awaitThat(BooleanSupplier condition) {
            await().pollInSameThread()
                    .pollInterval(Duration.ofMillis(1))
                    .atMost(LivePipeline.PATIENCE)
                    .ignoreException(ClusterException.class)
                    .until(() -> {
                        supervise(children);
                        subscription.poll();
                        return condition.getAsBoolean();
                    });
        }
    }

    /** Counts the committed figures, to time the faults by. */
    private static final class Watch {
        final AtomicInteger figures = new AtomicInteger();

        private final Subscription subscription;
        private final Child replay;
        private final List<Child> services;
        private final int total;

        Watch(Subscription subscription, Child replay, List<Child> services, int total) {
            this.subscription = subscription.on(Topics.SCR, figure -> figures.incrementAndGet());
            this.replay = replay;
            this.services = services;
            this.total = total;
        }

        /** Waits until figures flow again, and then for a random moment. */
        void awaitWork(Random random) throws InterruptedException {
            // More than the runs in flight can yield, so that new runs have started since the last fault.
            awaitFigures(figures.get() + 2 * 18);
            Thread.sleep(random.nextInt(100));
        }

        void interrupt(Runnable fault) {
            assertThat(figures).as("the replay must outlast the faults").hasValueLessThan(total);
            fault.run();
        }

        void awaitFigures(int count) {
            while (figures.get() < count) {
                int seen = figures.get();
                await().pollInSameThread()
                        .pollInterval(Duration.ofMillis(1))
                        .atMost(LivePipeline.PATIENCE)
                        .until(() -> subscription.poll() || figures.get() > seen || hasFailed());
            }
        }

        private boolean hasFailed() {
            supervise(services);
            if (!replay.isAlive()) {
                assertThat(replay.awaitExit()).as(replay::log).isZero();
            }
            return false;
        }
    }
}
