package dev.headroom.app.embedded;

import static dev.headroom.app.embedded.EchoService.IN;
import static dev.headroom.app.embedded.EchoService.OUT;
import static dev.headroom.app.embedded.EchoService.read;
import static dev.headroom.app.embedded.EchoService.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.headroom.app.LivePipeline;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.pipeline.Services;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.service.Service;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import dev.headroom.testing.services.TestRuns;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

/** Topics that someone else created, with more partitions than Headroom would give them. */
class PartitionCountsTest {
    private static final Settings SETTINGS = Settings.DEFAULTS.with("scenarios", 200);
    private static final List<MarketSnapshot> HISTORY = TestRuns.RATES.subList(0, 40);

    @Test
    void everyPortfolioGetsItsFigureFromAFeederThatDealsItsRecordsRound() throws Exception {
        StreamingSettings settings = TestCluster.settings().with("threads", 1);
        try (Cluster cluster = Cluster.connect(settings)) {
            create(
                    cluster,
                    Topics.ALL.stream()
                            .map(topic -> new NewTopic(
                                    cluster.name(topic), 2 + topic.name().length() % 2, (short) 1)));
        }
        List<Portfolio> portfolios = IntStream.range(0, 4)
                .mapToObj(i -> TestRuns.bonds("fund" + i, 2 + i))
                .toList();

        try (LivePipeline pipeline = new LivePipeline(settings, SETTINGS);
                KafkaProducer<String, byte[]> feeder = pipeline.cluster.producer(Map.of("linger.ms", 5000))) {
            for (int i = 0; i < portfolios.size(); i++) {
                Portfolio portfolio = portfolios.get(i);
                deal(
                        pipeline.cluster,
                        feeder,
                        i,
                        Topics.PORTFOLIOS,
                        portfolio.id(),
                        PortfolioEvent.split(portfolio).get(0));
            }
            // The one live snapshot is the last, so it gives the right figure only if all the others come before it.
            for (int i = 0; i < HISTORY.size(); i++) {
                SnapshotEvent.Mode mode =
                        i == HISTORY.size() - 1 ? SnapshotEvent.Mode.LIVE : SnapshotEvent.Mode.HISTORY;
                deal(pipeline.cluster, feeder, i, Topics.QUOTES, "EUR", SnapshotEvent.of(HISTORY.get(i), mode));
            }
            feeder.flush();

            portfolios.forEach(portfolio -> pipeline.awaitFigure(HISTORY, portfolio));
            // A second run starts only if the scheduler saw the outcomes of the first.
            pipeline.publisher.snapshot(TestRuns.RATES.get(40), SnapshotEvent.Mode.LIVE);
            portfolios.forEach(portfolio -> pipeline.awaitFigure(TestRuns.RATES.subList(0, 41), portfolio));

            assertThat(pipeline.figures).hasSize(2 * portfolios.size());
            assertThat(pipeline.deadLetters).isEmpty();
            assertThat(pipeline.cluster.health().problems()).isEmpty();
        }
    }

    @Test
    void aTopicThatGainsPartitionsLosesAndRepeatsNothingThroughRestarts() throws Exception {
        try (Cluster cluster = Cluster.connect(TestCluster.settings());
                KafkaProducer<String, byte[]> feeder = cluster.producer(Map.of("metadata.max.age.ms", 200))) {
            for (int day = 1; day <= 3; day++) {
                if (day == 2) {
                    cluster.admin()
                            .createPartitions(Map.of(cluster.name(IN), NewPartitions.increaseTo(3)))
                            .all()
                            .get();
                    await().until(() -> feeder.partitionsFor(cluster.name(IN)).size() == 3);
                }
                try (Service service = Service.start(EchoService.wiring(cluster, snapshot -> snapshot))) {
                    deal(cluster, feeder, day, IN, "EUR", snapshot(day));

                    assertThat(read(cluster, OUT, day))
                            .isEqualTo(IntStream.rangeClosed(1, day)
                                    .mapToObj(EchoService::snapshot)
                                    .toList());
                    assertThat(service.failure()).isEmpty();
                }
            }
        }
    }

    @Test
    void aChangelogThatCannotWorkStopsItsServiceAtTheStartByName() throws Exception {
        try (Cluster cluster = Cluster.connect(TestCluster.settings())) {
            String changelog = cluster.settings().topicPrefix() + "capital-bases-changelog";
            create(
                    cluster,
                    Stream.of(
                            new NewTopic(changelog, 2, (short) 1),
                            new NewTopic(cluster.name(Topics.VALUED), 3, (short) 1)));

            assertThatThrownBy(
                            () -> Services.start(cluster, Configuration.of(Map.of()), List.of(Services.Kind.CAPITAL)))
                    .isInstanceOf(ClusterException.class)
                    .hasMessageContainingAll(changelog + " has 2 partitions and needs 3", cluster.name(Topics.VALUED));
        }
    }

    private static void create(Cluster cluster, Stream<NewTopic> topics) throws Exception {
        List<NewTopic> all = topics.toList();
        cluster.admin().createTopics(all).all().get();
        await().until(() ->
                cluster.partitions(all.stream().map(NewTopic::name).toList()).size() == all.size());
    }

    private static <V> void deal(
            Cluster cluster, KafkaProducer<String, byte[]> feeder, int turn, Topic<V> topic, String key, V value) {
        int partition = turn % feeder.partitionsFor(cluster.name(topic)).size();
        var unused =
                feeder.send(new ProducerRecord<>(cluster.name(topic), partition, key, cluster.encode(topic, value)));
    }
}
