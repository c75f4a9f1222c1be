package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.headroom.app.embedded.TestCluster;
import dev.headroom.app.pipeline.Services;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.events.SnapshotEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.common.GroupState;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleOutTest {
    private static final int DAYS = 6;
    private static final int SCENARIOS = 9_000;

    @TempDir
    static Path directory;

    @BeforeAll
    static void replayInOneProcess() {
        Rig rig = new Rig(directory, DAYS, SCENARIOS);
        rig.replayHere("expected", rig.on(TestCluster.settings()));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 8192", "2, 5, 1024", "3, 4, 2048"})
    void anyNumberOfProcessesPartitionsAndBatchesGivesTheSameBytesAndEachProcessSharesARun(
            int instances, int partitions, int batchScenarios) throws Exception {
        StreamingSettings cluster =
                TestCluster.settings().with("partitions", partitions).with("batchScenarios", batchScenarios);
        Settings settings = Settings.DEFAULTS.with(Map.of("scenarios", "" + SCENARIOS, "credit.refit", "yearly"));
        try (Rig rig = new Rig(directory, DAYS, SCENARIOS);
                LivePipeline calibrator = new LivePipeline(cluster, settings, List.of(Services.Kind.CALIBRATOR))) {
            List<Child> workers = new ArrayList<>();
            for (int i = 0; i < instances; i++) {
                workers.add(rig.service("simulator", cluster));
                workers.add(rig.service("capital", cluster));
            }
            rig.replayHere("out" + instances, rig.on(cluster), "--no-services");
            rig.assertSameFiles("out" + instances, "expected");

            awaitSettled(calibrator, "simulator", instances);
            awaitSettled(calibrator, "capital", instances);
            List<Double> before = scenarios(workers);
            calibrator.publisher.snapshot(
                    Rig.daily("EUR", DAYS + 1, false).get(Rig.MONTH_ENDS + DAYS), SnapshotEvent.Mode.LIVE);
            calibrator.awaitThat(() -> calibrator.figures.size() == 2 * (DAYS + 1));
            List<Double> after = scenarios(workers);
            for (int i = 0; i < workers.size(); i++) {
                assertThat(after.get(i)).as(workers.get(i).log()).isGreaterThan(before.get(i));
            }
        }
    }

    /** Waits until every instance has joined and no partition is on its way from one to another. */
    private static void awaitSettled(LivePipeline pipeline, String service, int instances) {
        String group = pipeline.cluster.settings().topicPrefix() + service;
        int partitions = pipeline.cluster.settings().partitions();
        // Beside the topics that share out a run, the simulator reads five of one partition, and capital one.
        int all = service.equals("simulator") ? partitions + 5 : 2 * partitions + 1;
        await().atMost(LivePipeline.PATIENCE).until(() -> {
            ConsumerGroupDescription state = pipeline.cluster
                    .admin()
                    .describeConsumerGroups(List.of(group))
                    .all()
                    .get()
                    .get(group);
            return state.groupState() == GroupState.STABLE
                    && state.members().size() == instances
                    && state.members().stream()
                                    .mapToInt(member -> member.assignment()
                                            .topicPartitions()
                                            .size())
                                    .sum()
                            == all;
        });
    }

    private static List<Double> scenarios(List<Child> workers) throws Exception {
        List<Double> counts = new ArrayList<>();
        for (Child worker : workers) {
            counts.add(worker.metric("headroom_scenarios_simulated_total")
                    + worker.metric("headroom_scenarios_valued_total"));
        }
        return counts;
    }
}
