package dev.headroom.app.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headroom.app.Cli;
import dev.headroom.app.LivePipeline;
import dev.headroom.app.TestFiles;
import dev.headroom.app.embedded.TestCluster;
import dev.headroom.app.feed.Ticks;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.market.MarketDate;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarkets;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.text.Json;
import dev.headroom.streaming.topics.Topics;
import dev.headroom.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One pipeline, whose history is corrected, confirmed and retracted before any figure is checked. */
class ReproduceCommandTest {
    private static final Settings SETTINGS =
            Settings.DEFAULTS.with(Map.of("scenarios", "512", "seed", "7", "credit.refit", "yearly"));
    private static final List<MarketSnapshot> MARKETS = DemoMarkets.snapshots().subList(0, 80);
    private static final MarketSnapshot LAST = MARKETS.get(MARKETS.size() - 1);

    @TempDir
    static Path folder;

    private static LivePipeline pipeline;
    private static Portfolio book;
    private static Figure first;
    private static Figure corrected;
    private static Figure crash;

    @BeforeAll
    static void publish() throws IOException {
        Files.copy(SharedData.projectRoot().resolve("examples/life-insurer-loan.yaml"), folder.resolve("loan.yaml"));
        TestFiles.write(
                folder.resolve("fund.csv"),
                List.of(
                        "id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity",
                        "T,bond,Treasury,GOV,USD,1000000,3,2,7y"));
        Path file = TestFiles.write(
                folder.resolve("book.csv"),
                List.of(
                        "id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity,market_value,index,terms,price,redemptions",
                        "B,bond,\"Bolt, \"\"the\"\" firm\",BBB,EUR,2000000.125,4.125,1,2027-04-12,,,,101.375,2025-04-12:20",
                        "E,equity,,,EUR,,,,,500000,shares,,,",
                        "F,fund,,,USD,,,,,750000,,fund.csv,,",
                        "L,liability,,GOV,EUR,2500000,0,0,12y,,,,,",
                        "M,loan,Borrower,A,EUR,400000,3.5,1,10y,,,loan.yaml,,"));
        book = PortfolioFiles.read(file, InputSettings.DEFAULTS, "EUR").portfolio();
        pipeline = new LivePipeline(TestCluster.settings(), SETTINGS);
        pipeline.publisher.market(MARKETS);
        // The portfolio follows both calibrations, so that its first figure is on both markets.
        try (Subscription factors = new Subscription(pipeline.cluster)) {
            Set<String> calibrated = new HashSet<>();
            factors.on(Topics.FACTORS, event -> calibrated.add(event.market().currency()));
            pipeline.awaitThat(() -> factors.poll() && calibrated.size() == 2);
        }
        pipeline.publisher.portfolio(book);
        first = awaitFigure(MARKETS);

        MarketSnapshot correction = Ticks.shifted(MARKETS.get(MARKETS.size() - 3), 0.25);
        pipeline.publisher.snapshot(correction, SnapshotEvent.Mode.LIVE);
        corrected = awaitFigure(Ticks.after(MARKETS, correction));

        MarketSnapshot jump = Ticks.shifted(Ticks.dated(LAST, LAST.date().plusDays(1)), 4);
        MarketDate day = new MarketDate("EUR", jump.date());
        pipeline.publisher.snapshot(jump, SnapshotEvent.Mode.LIVE);
        pipeline.publisher.snapshot(SnapshotEvent.confirmation(day));
        crash = awaitFigure(Ticks.after(MARKETS, correction, jump));

        pipeline.publisher.snapshot(SnapshotEvent.retraction(day, List.of("*")));
        pipeline.awaitThat(() -> pipeline.figures.lastIndexOf(corrected) > pipeline.figures.indexOf(crash));
        pipeline.publisher.withdraw("book");
        pipeline.publisher.flush();
    }

    @AfterAll
    static void stop() {
        pipeline.close();
    }

    @Test
    void aFigureFromBeforeACorrectionComesBackWithItsDigitsAndWithTheFilesThatGiveThem() throws IOException {
        Path inputs = folder.resolve("first");

        Cli.Result result =
                reproduce(LAST.date(), "--revision=1", "--write-inputs=" + inputs, "--json", "--set=http.token=hush");

        assertThat(corrected.scr()).isNotEqualTo(first.scr());
        assertThat(result.json().get("agrees").asBoolean()).isTrue();
        assertThat(result.json().get("revisions").asInt()).isEqualTo(3);
        assertThat(result.json().get("recomputed"))
                .hasToString(Json.read(Json.line(first), JsonNode.class).toString());
        assertThat(result.err()).doesNotContain("warning");
        assertThat(scr(inputs, LAST.date()).get("scr").asDouble()).isEqualTo(first.scr());
        assertThat(Files.readString(inputs.resolve("settings.yaml")))
                .contains("seed: 7")
                .doesNotContain("hush", "streaming");
        assertThat(PortfolioFiles.read(inputs.resolve("book.csv"), InputSettings.DEFAULTS, "EUR")
                        .portfolio()
                        .positions())
                .isEqualTo(book.positions());
    }

    @Test
    void theLastRevisionIsTheDefault() {
        Cli.Result result = reproduce(LAST.date());

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out())
                .contains(
                        "revision 3 of 3", String.format(Locale.ROOT, "%,.0f", corrected.scr()), "Every digit agrees");
    }

    @Test
    void aFigureOfAConfirmedAndThenRetractedDateIsStillFound() {
        Path inputs = folder.resolve("crash");

        assertThat(reproduce(crash.asOf(), "--write-inputs=" + inputs, "--json")
                        .json()
                        .at("/recomputed/scr")
                        .asDouble())
                .isEqualTo(crash.scr());
        assertThat(scr(inputs, crash.asOf()).get("scr").asDouble()).isEqualTo(crash.scr());
    }

    @Test
    void aFigureThatWasTamperedWithDoesNotAgree() throws Exception {
        ObjectNode forged = (ObjectNode) Json.tree(first);
        LocalDate date = LocalDate.of(2001, 1, 1);
        forged.put("asOf", date.toString());
        try (KafkaProducer<String, byte[]> producer = pipeline.cluster.producer(Map.of())) {
            byte[] value = pipeline.cluster.encode(Topics.SCR, Json.read(forged.toString(), Figure.class));
            producer.send(new ProducerRecord<>(pipeline.cluster.name(Topics.SCR), "book", value))
                    .get();
        }

        Cli.Result result = reproduce(date);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("do not agree");
    }

    @Test
    void aFigureThatThereIsNotIsBadInput() {
        assertThat(reproduce(LAST.date().plusYears(1)))
                .matches(result -> result.status() == 2 && result.err().contains("the nearest are of " + crash.asOf()));
        assertThat(reproduce(LAST.date(), "--revision=4"))
                .matches(result -> result.status() == 2 && result.err().contains("from 1 to 3"));
    }

    private static Figure awaitFigure(List<MarketSnapshot> history) {
        Figure expected = Engine.figure(Engine.parameters(history, book, SETTINGS), book);
        pipeline.awaitThat(() -> pipeline.figures.contains(expected));
        return expected;
    }

    private static JsonNode scr(Path inputs, LocalDate asOf) {
        return Cli.run(
                        "scr",
                        "--config",
                        inputs.resolve("settings.yaml"),
                        "--market",
                        inputs.resolve("market.csv"),
                        "--portfolio",
                        inputs.resolve("book.csv"),
                        "--as-of",
                        asOf,
                        "--json")
                .json();
    }

    private static Cli.Result reproduce(LocalDate asOf, String... flags) {
        StreamingSettings cluster = pipeline.cluster.settings();
        List<String> arguments = new ArrayList<>(List.of(
                "reproduce",
                "--portfolio=book",
                "--as-of=" + asOf,
                "--bootstrap-server=" + cluster.bootstrapServer(),
                "--schema-registry-url=" + cluster.schemaRegistryUrl(),
                "--set=streaming.topicPrefix=" + cluster.topicPrefix()));
        arguments.addAll(List.of(flags));
        return Cli.run(arguments.toArray());
    }
}
