package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.headroom.app.embedded.EmbeddedCluster;
import dev.headroom.app.embedded.TestCluster;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.topics.Topics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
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
            for (Child child : services) {
                // The one reason to end by itself is a cluster that stayed away while it started, as a supervisor
                // knows.
                if (!child.isAlive()) {
                    assertThat(child.log().lines())
                            .last()
                            .asString()
                            .as(child::log)
                            .contains("cannot reach");
                    child.start();
                }
            }
            if (!replay.isAlive()) {
                assertThat(replay.awaitExit()).as(replay::log).isZero();
            }
            return false;
        }
    }
}
