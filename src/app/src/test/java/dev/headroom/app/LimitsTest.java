package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.embedded.TestCluster;
import dev.headroom.app.pipeline.Services;
import dev.headroom.capital.CapitalService;
import dev.headroom.capital.PublishedPortfolios;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.events.SnapshotEvent.Mode;
import dev.headroom.streaming.service.Service;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.Topics;
import dev.headroom.testing.services.TestRuns;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

/** Inputs that are large, old or slow, on topics with the broker's own limit on size and its own retention. */
class LimitsTest {
    private static final List<MarketSnapshot> HISTORY = TestRuns.RATES.subList(0, 40);

    @Test
    void fiftyThousandBondsPassTheDefaultSizeLimit() throws Exception {
        assertOneFigure(TestRuns.bonds("large", 50_000), 1_024);
    }

    @Test
    void twoMillionScenariosPassTheDefaultSizeLimit() throws Exception {
        assertOneFigure(TestRuns.bonds("fund", 2), 2_000_000);
    }

    @Test
    void historyFrom2005IsStampedWithTodaySoThatNothingExpiresEarly() throws Exception {
        List<MarketSnapshot> old = HISTORY.stream()
                .map(day -> new MarketSnapshot("EUR", day.date().minusYears(12), day.quotes()))
                .toList();
        Portfolio fund = TestRuns.bonds("fund", 2);
        long started = System.currentTimeMillis();
        try (LivePipeline pipeline = new LivePipeline(plainTopics(), Settings.DEFAULTS.with("scenarios", 200))) {
            pipeline.publisher.portfolio(fund);
            pipeline.publisher.market(old);
            assertThat(pipeline.awaitFigure(old, fund).asOf()).isBefore("2007-01-01");

            for (var topic : List.of(Topics.QUOTES, Topics.PARAMETERS, Topics.SCENARIOS, Topics.SCR)) {
                TopicPartition partition = new TopicPartition(pipeline.cluster.name(topic), 0);
                var firstOfToday = pipeline.cluster
                        .admin()
                        .listOffsets(Map.of(partition, OffsetSpec.forTimestamp(started)))
                        .partitionResult(partition);
                assertThat(firstOfToday.get().offset()).as(topic.name()).isZero();
            }
        }
    }

    @Test
    void aBatchThatTakes25SecondsAfterAQuickOneInTheSameTransactionCompletesOnce() throws Exception {
        List<Services.Kind> upstream = List.of(Services.Kind.CALIBRATOR, Services.Kind.SIMULATOR);
        Portfolio fund = TestRuns.bonds("fund", 2);
        AtomicInteger lookups = new AtomicInteger();
        try (LivePipeline pipeline =
                        new LivePipeline(plainTopics(), Settings.DEFAULTS.with("scenarios", 200), upstream);
                PublishedPortfolios portfolios = new PublishedPortfolios(pipeline.cluster)) {
            pipeline.publisher.portfolio(fund);
            pipeline.publisher.market(HISTORY.subList(0, 38));
            pipeline.awaitThat(() -> simulated(pipeline) == 200);
            pipeline.publisher.snapshot(HISTORY.get(38), Mode.REPLAY);
            pipeline.awaitThat(() -> simulated(pipeline) == 400);

            Wiring slow = CapitalService.wiring(pipeline.cluster, version -> {
                if (lookups.incrementAndGet() == 2) {
                    long end = System.nanoTime() + Duration.ofSeconds(25).toNanos();
                    while (System.nanoTime() < end) {
                        LockSupport.parkNanos(end - System.nanoTime());
                    }
                }
                return portfolios.find(version);
            });
            // Both batches are waiting, and the interval is long enough that no commit comes between them.
            try (Service capital =
                    Service.start(slow.config("commit.interval.ms", 3_000).config("num.stream.threads", 1))) {
                pipeline.awaitFigure(HISTORY.subList(0, 39), fund);
                assertThat(capital.failure()).isEmpty();
            }

            assertThat(pipeline.figures)
                    .map(Figure::asOf)
                    .containsExactly(HISTORY.get(37).date(), HISTORY.get(38).date());
            assertThat(pipeline.cluster
                            .metrics()
                            .counter("headroom.scenarios.valued")
                            .count())
                    .isEqualTo(400);
        }
    }

    private static long simulated(LivePipeline pipeline) {
        return (long) pipeline.cluster
                .metrics()
                .counter("headroom.scenarios.simulated")
                .count();
    }

    private static void assertOneFigure(Portfolio portfolio, int scenarios) throws Exception {
        try (LivePipeline pipeline = new LivePipeline(plainTopics(), Settings.DEFAULTS.with("scenarios", scenarios))) {
            pipeline.publisher.portfolio(portfolio);
            pipeline.publisher.market(HISTORY);

            Figure figure = pipeline.awaitFigure(HISTORY, portfolio);

            assertThat(pipeline.figures).containsExactly(figure);
            assertThat(pipeline.deadLetters).isEmpty();
        }
    }

    /** A prefix whose topics an administrator has created beforehand, with no settings of their own. */
    private static StreamingSettings plainTopics() throws Exception {
        StreamingSettings settings = TestCluster.settings().with("partitions", 1);
        try (Cluster cluster = Cluster.connect(settings)) {
            List<NewTopic> topics = Topics.ALL.stream()
                    .map(topic -> new NewTopic(cluster.name(topic), 1, (short) 1))
                    .toList();
            cluster.admin().createTopics(topics).all().get();
        }
        return settings;
    }
}
