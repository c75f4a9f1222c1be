package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.embedded.TestCluster;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.events.SnapshotEvent.Mode;
import dev.headroom.streaming.service.Purging;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import dev.headroom.testing.services.TestRuns;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

/** {@code -Dheadroom.loadDates=5000} is the long version. */
class LoadTest {
    private static final int DATES = Integer.getInteger("headroom.loadDates", 500);

    /** A portfolio's VaRs that wait to be scored: a year's and a month's, at one a day. */
    private static final long OPEN_VARS = 366 + 31;

    private static final int WARM_UP = Rig.MONTH_ENDS;

    @Test
    void whenSnapshotsComeTenTimesFasterThanRunsEndFiguresKeepComingAndTheLastIsOfTheLastSnapshot() {
        int runs = 12;
        List<MarketSnapshot> market = Rig.daily("EUR", 10 * runs + 2, false);
        Portfolio fund = TestRuns.bonds("fund", 5);
        try (LivePipeline pipeline =
                new LivePipeline(TestCluster.settings(), Settings.DEFAULTS.with("scenarios", 30_000))) {
            pipeline.publisher.portfolio(fund);
            pipeline.publisher.market(market.subList(0, WARM_UP + 2));
            pipeline.awaitFigure(market.subList(0, WARM_UP + 2), fund);

            // Ten snapshots for each figure, however fast this machine is.
            List<Long> ages = new ArrayList<>();
            for (int sent = WARM_UP + 2; sent < market.size(); sent += 10) {
                int seen = pipeline.figures.size();
                market.subList(sent, sent + 10).forEach(snapshot -> pipeline.publisher.snapshot(snapshot, Mode.LIVE));
                pipeline.awaitThat(() -> pipeline.figures.size() > seen);
                Figure newest = pipeline.figures.get(pipeline.figures.size() - 1);
                ages.add(ChronoUnit.DAYS.between(
                        newest.asOf(), market.get(sent + 9).date()));
            }
            Figure last = pipeline.awaitFigure(market, fund);

            assertThat(ages).as("snapshots behind, of %d", 10 * runs).allMatch(age -> age <= 40);
            assertThat(pipeline.figures).endsWith(last).map(Figure::asOf).isSorted();
        }
    }

    @Test
    void overManyDatesOfSeveralMarketsAndPortfoliosTheHeapTheStoresAndTheScenarioTopicsStayBounded() {
        List<Portfolio> portfolios =
                List.of(TestRuns.bonds("a", 2), TestRuns.bonds("b", 3), new Portfolio("c", "USD", List.of()));
        List<MarketSnapshot> euros = Rig.daily("EUR", DATES, false);
        List<MarketSnapshot> dollars = Rig.daily("USD", DATES, false);
        Settings settings = Settings.DEFAULTS.with(Map.of("scenarios", "200", "capital.rollingWindowDays", "30"));
        StreamingSettings streaming =
                TestCluster.settings().with(Map.of("partitions", "1", "kafka.commit.interval.ms", "50"));
        try (LivePipeline pipeline = new LivePipeline(streaming, settings)) {
            portfolios.forEach(pipeline.publisher::portfolio);
            pipeline.publisher.market(euros.subList(0, WARM_UP));
            pipeline.publisher.market(dollars.subList(0, WARM_UP));
            pipeline.awaitThat(() -> pipeline.figures.size() == 3);

            int chunk = 50;
            long earlyHeap = 0;
            long mostRecords = 0;
            for (int from = WARM_UP; from + chunk <= euros.size(); from += chunk) {
                List.of(pipeline.figures, pipeline.rolling, pipeline.outcomes).forEach(List::clear);
                for (int day = from; day < from + chunk; day++) {
                    pipeline.publisher.snapshot(euros.get(day), Mode.REPLAY);
                    pipeline.publisher.snapshot(dollars.get(day), Mode.REPLAY);
                }
                pipeline.awaitThat(() -> pipeline.outcomes.size() >= 3 * chunk && pipeline.figures.size() == 3 * chunk);
                for (Topic<?> topic : List.of(Topics.REQUESTS, Topics.SCENARIOS, Topics.VALUED)) {
                    mostRecords = Math.max(mostRecords, retained(pipeline.cluster, topic));
                }
                earlyHeap = from == WARM_UP + chunk ? heap() : earlyHeap;
            }
            long grown = heap() - earlyHeap;
            long entries = storeEntries(pipeline.cluster);
            System.out.printf(
                    "%d dates: heap grew %d kB, %d store entries beside history, at most %d offsets in a scenario topic%n",
                    DATES, grown >> 10, entries, mostRecords);

            assertThat(pipeline.figures)
                    .contains(Engine.figure(TestRuns.calibrated(euros, settings), portfolios.get(1)));
            assertThat(mostRecords).isLessThan(5 * Purging.KEPT);
            assertThat(entries).isLessThan(60 + portfolios.size() * OPEN_VARS);
            // A market's history is the one thing that has to grow: a few kilobytes a date.
            assertThat(grown).isLessThan((12 << 20) + (2L * DATES + portfolios.size() * OPEN_VARS) * (4 << 10));
        }
    }

    private static long heap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static long retained(Cluster cluster, Topic<?> topic) {
        TopicPartition partition = new TopicPartition(cluster.name(topic), 0);
        try (KafkaConsumer<String, byte[]> consumer = cluster.consumer(Map.of())) {
            return consumer.endOffsets(Set.of(partition)).get(partition)
                    - consumer.beginningOffsets(Set.of(partition)).get(partition);
        }
    }

    /** The keys that the simulator's and the capital service's changelogs hold. */
    private static long storeEntries(Cluster cluster) {
        Set<String> keys = new HashSet<>();
        try (KafkaConsumer<String, byte[]> consumer = cluster.consumer(Map.of())) {
            List<TopicPartition> changelogs = consumer.listTopics().keySet().stream()
                    .filter(name -> name.matches(cluster.settings().topicPrefix() + "(simulator|capital)-.*-changelog"))
                    .map(name -> new TopicPartition(name, 0))
                    .toList();
            assertThat(changelogs).isNotEmpty();
            consumer.assign(changelogs);
            Map<TopicPartition, Long> ends = consumer.endOffsets(changelogs);
            while (changelogs.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(record -> {
                    if (record.value() == null) {
                        keys.remove(record.topic() + record.key());
                    } else {
                        keys.add(record.topic() + record.key());
                    }
                });
            }
        }
        return keys.size();
    }
}
