package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.embedded.TestCluster;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoPortfolios;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.events.SnapshotEvent.Mode;
import dev.headroom.streaming.topics.DeadLetter;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import dev.headroom.testing.services.TestRuns;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One live pipeline for all these tests; each moves its market on from where the last left it. */
class LivePipelineTest {
    private static final Settings SETTINGS = Settings.DEFAULTS.with("scenarios", 3_000);
    private static final Portfolio FUND = TestRuns.bonds("fund", 5);

    private static LivePipeline pipeline;
    private static int dates = 40;

    @BeforeAll
    static void start() {
        pipeline = new LivePipeline(TestCluster.settings(), SETTINGS);
        pipeline.publisher.market(history());
    }

    @BeforeEach
    void settle() {
        pipeline.publisher.portfolio(FUND);
        pipeline.publisher.snapshot(next(), Mode.LIVE);
        pipeline.awaitFigure(history(), FUND);
        pipeline.figures.clear();
    }

    @AfterAll
    static void stop() {
        pipeline.close();
    }

    @Test
    void unusableRecordsBecomeDeadLettersWithTheirCausesAndTheStreamGoesOn() throws Exception {
        MarketSnapshot snapshot = next();
        byte[] good = pipeline.cluster.encode(Topics.QUOTES, SnapshotEvent.of(snapshot, Mode.LIVE));
        byte[] otherSchema = pipeline.cluster.encode(Topics.PORTFOLIOS, PortfolioEvent.withdrawal("fund"));
        byte[] noQuotes = pipeline.cluster.encode(
                Topics.QUOTES,
                new SnapshotEvent(
                        "EUR", snapshot.date(), List.of(), Mode.LIVE, List.of(), List.of(), null, List.of(), false));
        sendRaw(Topics.QUOTES, "EUR", null);
        sendRaw(Topics.QUOTES, "EUR", new byte[0]);
        sendRaw(Topics.QUOTES, "EUR", "{\"not\": \"Avro\"}".getBytes(StandardCharsets.UTF_8));
        sendRaw(Topics.QUOTES, "EUR", otherSchema);
        sendRaw(Topics.QUOTES, "EUR", noQuotes);
        sendRaw(Topics.QUOTES, null, good);
        List<Topic<?>> others =
                List.of(Topics.PORTFOLIOS, Topics.PARAMETERS, Topics.REQUESTS, Topics.SCENARIOS, Topics.VALUED);
        for (Topic<?> topic : others) {
            sendRaw(topic, "fund", good);
        }
        sendRaw(Topics.QUOTES, "EUR", good);

        pipeline.awaitFigure(history(), FUND);
        pipeline.awaitThat(() -> pipeline.deadLetters.size() == 6 + others.size());
        assertThat(pipeline.deadLetters)
                .map(DeadLetter::cause)
                .noneMatch(cause -> cause.isBlank() || cause.contains("internal error"))
                .anyMatch(cause -> cause.contains("no key"))
                .anyMatch(cause -> cause.contains("no quotes"));
    }

    @Test
    void duplicateSnapshotsAndPortfoliosGiveNoFigure() {
        pipeline.publisher.market(history());
        pipeline.publisher.portfolio(FUND);
        Portfolio marker = TestRuns.bonds("marker", 1);
        pipeline.publisher.portfolio(marker);
        pipeline.awaitFigure(history(), marker);
        pipeline.publisher.withdraw("marker");
        pipeline.publisher.snapshot(next(), Mode.LIVE);

        Figure next = pipeline.awaitFigure(history(), FUND);

        assertThat(figuresOf("fund")).containsExactly(next);
    }

    @Test
    void aPortfolioChangeJustBeforeOrAfterASnapshotNeverMixesVersionsAndIsInTheLastFigure() {
        Portfolio old = FUND;
        for (int round = 0; round < 6; round++) {
            Portfolio changed = TestRuns.bonds("fund", 6 + round);
            List<MarketSnapshot> before = history();
            if (round % 2 == 0) {
                pipeline.publisher.portfolio(changed);
                pipeline.publisher.snapshot(next(), Mode.LIVE);
            } else {
                pipeline.publisher.snapshot(next(), Mode.LIVE);
                pipeline.publisher.portfolio(changed);
            }

            Figure last = pipeline.awaitFigure(history(), changed);

            assertThat(figuresOf("fund"))
                    .endsWith(last)
                    .isSubsetOf(last, figure(before, changed), figure(history(), old));
            pipeline.figures.clear();
            old = changed;
        }
    }

    @Test
    void aRefusedPortfolioIsReportedWithItsRemedyAndTheOthersGoOn() {
        Portfolio rated =
                new Portfolio("rated", "EUR", DemoPortfolios.all().get(0).positions());
        pipeline.publisher.portfolio(rated);
        pipeline.awaitThat(() -> pipeline.outcomes.stream().anyMatch(outcome -> "rated".equals(outcome.portfolio())));
        pipeline.publisher.snapshot(next(), Mode.LIVE);

        pipeline.awaitFigure(history(), FUND);
        pipeline.publisher.withdraw("rated");

        assertThat(figuresOf("rated")).isEmpty();
        assertThat(pipeline.outcomes)
                .filteredOn(outcome -> "rated".equals(outcome.portfolio()))
                .map(Outcome::refusal)
                .allMatch(cause -> cause.contains("credit"));
    }

    @Test
    void theMetricsShowTheLatestScrAndTheWorkBehindIt() {
        pipeline.publisher.snapshot(next(), Mode.LIVE);
        Figure latest = pipeline.awaitFigure(history(), FUND);

        MeterRegistry metrics = pipeline.cluster.metrics();
        assertThat(metrics.get("headroom.scr").tag("portfolio", "fund").gauge().value())
                .isEqualTo(latest.scr());
        assertThat(metrics.get("headroom.figure.latency").timer().count()).isGreaterThanOrEqualTo(2);
        assertThat(metrics.get("headroom.calibration").timer().count()).isGreaterThanOrEqualTo(2);
        assertThat(metrics.get("headroom.scenarios.simulated").counter().count())
                .isGreaterThanOrEqualTo(6_000);
        assertThat(metrics.get("headroom.scenarios.valued").counter().count()).isGreaterThanOrEqualTo(6_000);
        assertThat(pipeline.cluster.health().problems()).isEmpty();
    }

    /** Stamped 2005, as a client that takes the business date for the record's time would. */
    private static void sendRaw(Topic<?> topic, String key, byte[] value) throws Exception {
        long stamp = Instant.parse("2005-01-31T00:00:00Z").toEpochMilli();
        try (KafkaProducer<String, byte[]> producer = pipeline.cluster.producer(Map.of())) {
            producer.send(new ProducerRecord<>(pipeline.cluster.name(topic), 0, stamp, key, value))
                    .get();
        }
    }

    private static List<Figure> figuresOf(String portfolio) {
        return pipeline.figures.stream()
                .filter(figure -> figure.portfolio().equals(portfolio))
                .toList();
    }

    private static Figure figure(List<MarketSnapshot> history, Portfolio portfolio) {
        return Engine.figure(TestRuns.calibrated(history, SETTINGS), portfolio);
    }

    private static List<MarketSnapshot> history() {
        return TestRuns.RATES.subList(0, dates);
    }

    private static MarketSnapshot next() {
        return TestRuns.RATES.get(dates++);
    }
}
