package dev.headroom.app.feed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.headroom.app.Cli;
import dev.headroom.app.LivePipeline;
import dev.headroom.app.TestFiles;
import dev.headroom.app.embedded.TestCluster;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.pipeline.Services;
import dev.headroom.dashboard.Dashboard;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketDate;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.streaming.Waiting;
import dev.headroom.streaming.alerts.AlertSettings;
import dev.headroom.streaming.alerts.Webhook;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.events.AlertKind;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.http.HttpSettings;
import dev.headroom.streaming.http.Monitor;
import dev.headroom.streaming.text.Json;
import dev.headroom.testing.SharedData;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A faulty feed on a real broker. Each test starts from a clean market, and moves it on from where the last left it. */
class LiveFeedTest {
    private static final Configuration CONFIGURATION =
            Configuration.of(Map.of("scenarios", "1024", "credit.refit", "yearly", "alerts.quietAfter", "3s"));
    private static final List<MarketSnapshot> MARKET = DemoMarket.snapshots();

    private static final HttpClient HTTP = HttpClient.newHttpClient();

    @TempDir
    static Path folder;

    private static Portfolio book;
    private static LivePipeline pipeline;
    private static Dashboard dashboard;
    private static int dates = 40;
    private Figure good;

    @BeforeAll
    static void start() {
        book = portfolio(
                "book",
                "G,bond,Bund,GOV,EUR,3000000,2,1,10y",
                "B,bond,Bolt,BBB,EUR,200000,5,2,4y",
                "L,liability,,GOV,EUR,1000000,0,0,5y");
        pipeline = new LivePipeline(TestCluster.settings(), CONFIGURATION, Services.ALL);
        dashboard = Dashboard.start(pipeline.cluster, HttpSettings.DEFAULTS, 0, "");
        pipeline.publisher.market(history());
    }

    @BeforeEach
    void settle() {
        pipeline.publisher.portfolio(book);
        send(next());
        good = awaitLatest(history());
        pipeline.figures.clear();
    }

    @AfterAll
    static void stop() {
        dashboard.close();
        pipeline.close();
    }

    @Test
    void aRateTenTimesTooLargeIsHeldWithAnAlertAndItsCorrectionGivesTheCleanFigure() {
        MarketSnapshot right = next();
        send(Ticks.changed(
                right,
                quote -> quote.curve() == CurveName.RISK_FREE && quote.tenor().years() == 10,
                rate -> 10 * rate));

        JsonNode alert = awaitAlert("held-tick", right.date(), true);
        assertThat(alert.get("subject").asText()).isEqualTo("EUR");
        assertThat(alert.get("message").asText())
                .contains("EUR/" + right.date() + "/risk-free/10y is", "on " + good.asOf());
        assertThat(metric("headroom_alerts_active{kind=\"held-tick\"}")).isEqualTo(1);
        assertThat(get("/health").get("status").asText()).isEqualTo("up");

        send(right);
        Figure corrected = awaitLatest(history());
        assertThat(pipeline.figures).containsExactly(corrected);
        awaitAlert("held-tick", right.date(), false);
    }

    @Test
    void aWholeCurveThatRevisesAGoodDateIsHeldAndStaysOutWhenTheNextDateIsNormal() {
        send(Ticks.changed(MARKET.get(dates - 1), quote -> quote.curve() == CurveName.RISK_FREE, rate -> 10 * rate));
        awaitAlert("held-tick", good.asOf(), true);

        send(next());
        Figure next = awaitLatest(history());
        assertThat(pipeline.figures).containsExactly(next);
        awaitAlert("held-tick", good.asOf(), false);
    }

    @Test
    void aCrashGetsThroughWhenTheNextDateOrAPersonBearsItOut() {
        MarketSnapshot crash = Ticks.shifted(MARKET.get(dates), 5);
        MarketSnapshot after = Ticks.shifted(MARKET.get(dates + 1), 5);
        send(crash);
        awaitAlert("held-tick", crash.date(), true);
        send(after);
        awaitLatest(Ticks.after(history(), crash, after));

        publish("--retract", "EUR/" + after.date());
        awaitLatest(history());
        publish("--confirm", "EUR/" + crash.date());
        awaitLatest(Ticks.after(history(), crash));

        publish("--retract", "EUR/" + crash.date());
        awaitLatest(history());
        assertThat(historyDates()).doesNotContain(crash.date(), after.date());
    }

    @Test
    void aSpreadThatIsLeftOutRaisesAnOutlierUntilItIsRetracted() {
        MarketSnapshot right = MARKET.get(dates);
        Predicate<Quote> slipped =
                quote -> quote.curve() == CurveName.BBB && quote.tenor().years() == 5;
        send(Ticks.changed(right, slipped, rate -> 10 * rate));
        assertThat(awaitAlert("outlier", right.date(), true).get("message").asText())
                .contains("EUR/" + right.date() + "/BBB/5y,");

        publish("--retract", "EUR/" + right.date() + "/BBB/5y");
        awaitLatest(Ticks.after(
                history(),
                new MarketSnapshot(
                        "EUR",
                        right.date(),
                        right.quotes().stream().filter(slipped.negate()).toList())));
        awaitAlert("outlier", right.date(), false);
    }

    @Test
    void theLimitAlertsOfARevisedOrRetractedFigureAreWithdrawn() {
        MarketSnapshot right = next();
        Portfolio risky =
                portfolio("book", "G,bond,Bund,GOV,EUR,3000000,2,1,30y", "L,liability,,GOV,EUR,2600000,0,0,1y");
        send(right);
        awaitLatest(history());
        pipeline.publisher.portfolio(risky);
        awaitAlert("scr-rise", right.date(), true);
        awaitAlert("solvency-ratio", right.date(), true);

        pipeline.publisher.portfolio(book);
        assertThat(awaitAlert("scr-rise", right.date(), false).get("withdrawn").asBoolean())
                .isTrue();
        assertThat(awaitAlert("solvency-ratio", right.date(), false)
                        .get("withdrawn")
                        .asBoolean())
                .isTrue();

        pipeline.publisher.portfolio(risky);
        awaitAlert("scr-rise", right.date(), true);
        publish("--retract", "EUR/" + right.date());
        dates--;
        assertThat(awaitAlert("scr-rise", right.date(), false).get("withdrawn").asBoolean())
                .isTrue();
        awaitAlert("solvency-ratio", good.asOf(), true);
    }

    @Test
    void aMistypedDateRaisesDateOrderAndItsRetractionLeavesTheFiguresOfACleanHistory() {
        LocalDate mistyped = MARKET.get(dates + 3).date().minusDays(2);
        send(Ticks.dated(MARKET.get(dates), mistyped));
        pipeline.awaitThat(() -> historyDates().contains(mistyped));
        MarketSnapshot later = next();
        send(later);
        assertThat(awaitAlert("date-order", later.date(), true).get("message").asText())
                .contains("--retract EUR/" + mistyped);

        publish("--retract", "EUR/" + mistyped);

        Figure clean = awaitLatest(history());
        awaitAlert("date-order", later.date(), false);
        assertThat(historyDates()).doesNotContain(mistyped).endsWith(later.date());
        pipeline.awaitThat(() -> pipeline.outcomes.stream()
                .anyMatch(outcome -> outcome.retracted() && outcome.asOf().equals(mistyped)));
        send(next());
        Figure after = awaitLatest(history());
        pipeline.awaitThat(
                () -> pipeline.rolling.get(pipeline.rolling.size() - 1).asOf().equals(after.asOf()));
        RollingFigure rolling = pipeline.rolling.get(pipeline.rolling.size() - 1);
        assertThat(rolling.change()).isEqualTo(after.scr() - clean.scr());
        assertThat(rolling.attribution()).isNotNull();
        assertThat(rolling.figures())
                .isEqualTo(historyDates().stream()
                        .filter(after.asOf().minusDays(365)::isBefore)
                        .count());

        JsonNode before = get("/api/scr/history");
        dashboard.close();
        dashboard = Dashboard.start(pipeline.cluster, HttpSettings.DEFAULTS, 0, "");
        pipeline.awaitThat(() -> get("/api/scr/history").equals(before));
    }

    @Test
    void aRetractedDateBeforeTheLatestLeavesTheHistoryAndCanBePublishedAgain() {
        MarketSnapshot middle = MARKET.get(dates - 1);
        send(next());
        awaitLatest(history());

        publish("--retract", "EUR/" + middle.date());
        awaitLatest(
                history().stream().filter(snapshot -> !snapshot.equals(middle)).toList());
        pipeline.awaitThat(() -> !historyDates().contains(middle.date()));

        send(middle);
        awaitLatest(history());
    }

    @Test
    void aSilentFeedRaisesAnAlertUntilItSpeaks() {
        awaitAlert("quiet-feed", good.asOf(), true);
        assertThat(metric("headroom_market_silence_seconds{currency=\"EUR\"}")).isGreaterThanOrEqualTo(3);
        assertThat(get("/view.json").at("/feeds/0/quotedAt").asText())
                .isLessThan(AlertState.time(System.currentTimeMillis() - 3_000));

        send(next());
        awaitAlert("quiet-feed", good.asOf(), false);
    }

    @Test
    void aFeedOfOneTenorAMessageGivesNoFigureFromPartOfACurve() {
        MarketSnapshot right = next();
        for (Quote quote : right.quotes()) {
            send(new MarketSnapshot("EUR", right.date(), List.of(quote)));
            Waiting.pause(Duration.ofMillis(120));
        }

        awaitLatest(history());
        assertThat(pipeline.figures)
                .flatMap(Figure::warnings)
                .noneMatch(warning -> warning.contains("has no quote at"));
    }

    @Test
    void aRefusedChangeMarksTheOldFigureWhereverItShows() {
        pipeline.publisher.portfolio(
                new Portfolio("book", "EUR", List.of(Position.cash("C", "EUR", 1e6), Position.cash("F", "CHF", 9e7))));

        String refusal = awaitAlert("refused-portfolio", good.asOf(), true)
                .get("message")
                .asText();
        assertThat(refusal).contains("book", "CHF");
        assertThat(get("/api/scr").at("/0/scr").asDouble()).isEqualTo(good.scr());
        assertThat(get("/api/scr").at("/0/supersededBy").asText()).contains("CHF");
        assertThat(get("/api/scr/history?from=" + good.asOf())
                        .at("/0/supersededBy")
                        .asText())
                .contains("CHF");
        assertThat(metric("headroom_scr_superseded{portfolio=\"book\"}")).isEqualTo(1);

        pipeline.publisher.portfolio(book);
        awaitLatest(history());
        awaitAlert("refused-portfolio", good.asOf(), false);
        assertThat(metric("headroom_scr_superseded{portfolio=\"book\"}")).isZero();
    }

    @Test
    void aPortfolioWithoutAMarketRaisesAnAlertThatNamesItUntilItIsWithdrawn() {
        pipeline.publisher.portfolio(new Portfolio("nordic", "NOK", List.of(Position.cash("C", "NOK", 1e6))));

        JsonNode alert = awaitAlert(found -> found.get("subject").asText().equals("nordic"));
        assertThat(alert.get("kind").asText()).isEqualTo("refused-portfolio");
        assertThat(alert.get("message").asText()).contains("no NOK market");
        assertThat(get("/view.json").at("/portfolios/1/refusal").asText()).contains("no NOK market");

        pipeline.publisher.withdraw("nordic");
        awaitAlert(found ->
                found.get("id").equals(alert.get("id")) && !found.get("active").asBoolean());
    }

    @Test
    void aFloodOfDeadLettersIsOneAlertWithItsCauseAndCount() {
        for (int i = 0; i < 30; i++) {
            pipeline.publisher.snapshot(
                    SnapshotEvent.retraction(new MarketDate("EUR", good.asOf()), List.of("*", "risk-free/ten")));
        }

        assertThat(awaitAlert(alert -> alert.get("count").asInt() == 30)
                        .get("message")
                        .asText())
                .contains("30 records", "'ten' is not a tenor");
        assertThat(get("/api/alerts"))
                .filteredOn(alert -> alert.get("kind").asText().equals("dead-letter"))
                .hasSize(1);
        assertThat(historyDates()).contains(good.asOf());
    }

    @Test
    void theWebhookGetsEachChangeAgainUntilItAnswersAndThroughARestart() throws IOException {
        List<JsonNode> taken = new CopyOnWriteArrayList<>();
        AtomicInteger refused = new AtomicInteger();
        AtomicBoolean away = new AtomicBoolean(true);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            JsonNode alert = Json.read(
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8), JsonNode.class);
            boolean refuses = away.get();
            if (refuses) {
                refused.incrementAndGet();
            } else {
                taken.add(alert);
            }
            Monitor.send(exchange, refuses ? 503 : 200, "text/plain", "seen");
        });
        server.start();
        AlertSettings settings = new AlertSettings(
                "4d", "http://127.0.0.1:" + server.getAddress().getPort() + "/hook");
        MarketSnapshot right = next();
        try {
            Webhook first = Webhook.start(pipeline.cluster, settings).orElseThrow();
            send(Ticks.shifted(right, 30));
            JsonNode raised = awaitAlert("held-tick", right.date(), true);
            send(right);
            awaitLatest(history());
            JsonNode ended = awaitAlert("held-tick", right.date(), false);
            pipeline.awaitThat(() -> refused.get() >= 2);
            first.close();
            assertThat(metric("headroom_webhook_failures_total")).isPositive();

            away.set(false);
            Webhook second = Webhook.start(pipeline.cluster, settings).orElseThrow();
            pipeline.awaitThat(() -> taken.contains(ended));
            second.close();
            assertThat(taken).containsSubsequence(raised, ended);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void thePrometheusRulesAskForMetricsThatAreServedAndCoverEveryKind() throws IOException {
        String rules = Files.readString(SharedData.projectRoot().resolve("deploy/alerts.yml"));
        // The counter of failures is there only in a process that has a webhook.
        List<String> asked = Pattern.compile("headroom_(?!webhook)\\w+(\\{.*?})?")
                .matcher(rules)
                .results()
                .map(MatchResult::group)
                .toList();

        assertThat(text("/metrics")).contains(asked);
        assertThat(AlertKind.values())
                .filteredOn(kind -> kind != AlertKind.REFUSED_PORTFOLIO)
                .allMatch(kind -> rules.contains("{kind=\"" + kind + "\"}"));
    }

    @Test
    void aBadNameIsRefusedWithItsCause() {
        assertRefused("--retract", "EUR", "like EUR/2024-06-21");
        assertRefused("--retract", "EUR/2024-13-01", "like EUR/2024-06-21");
        assertRefused("--retract", "EURO/2024-06-21", "currency code");
        assertRefused("--retract", "EUR/2024-06-21/A/ten", "not a tenor");
        assertRefused("--confirm", "EUR/2024-06-21/A", "like EUR/2024-06-21");
    }

    private static void assertRefused(String flag, String name, String cause) {
        Cli.Result result = cli("publish", flag, name);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    /** Waits until the API shows the very figure that this history gives without a broker. */
    private static Figure awaitLatest(List<MarketSnapshot> history) {
        Figure expected = Engine.figure(Engine.parameters(history, book, CONFIGURATION.model()), book);
        pipeline.awaitThat(
                () -> pipeline.figures.contains(expected) && text("/api/scr").equals(Json.line(List.of(expected))));
        return expected;
    }

    private static JsonNode awaitAlert(String kind, LocalDate asOf, boolean active) {
        return awaitAlert(alert -> alert.get("kind").asText().equals(kind)
                && alert.get("asOf").asText().equals(asOf.toString())
                && alert.get("active").asBoolean() == active);
    }

    private static JsonNode awaitAlert(Predicate<JsonNode> wanted) {
        List<JsonNode> found = new ArrayList<>();
        pipeline.awaitThat(() -> {
            get("/api/alerts").valueStream().filter(wanted).forEach(found::add);
            return !found.isEmpty();
        });
        return found.get(0);
    }

    private static List<LocalDate> historyDates() {
        return get("/api/scr/history")
                .valueStream()
                .map(figure -> LocalDate.parse(figure.get("asOf").asText()))
                .toList();
    }

    private static double metric(String name) {
        return text("/metrics")
                .lines()
                .filter(line -> line.startsWith(name))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode get(String path) {
        return Json.read(text(path), JsonNode.class);
    }

    private static String text(String path) {
        return HTTP.sendAsync(
                        HttpRequest.newBuilder(URI.create(dashboard.url() + path))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .join()
                .body();
    }

    private static void publish(String flag, String name) {
        pipeline.publisher.flush();
        Cli.Result result = cli("publish", flag, name);
        assertThat(result.status()).as(result.err()).isZero();
    }

    private static Cli.Result cli(String command, String flag, String name) {
        StreamingSettings cluster = pipeline.cluster.settings();
        return Cli.run(
                command,
                flag,
                name,
                "--bootstrap-server=" + cluster.bootstrapServer(),
                "--schema-registry-url=" + cluster.schemaRegistryUrl(),
                "--set=streaming.topicPrefix=" + cluster.topicPrefix());
    }

    private static Portfolio portfolio(String id, String... rows) {
        return PortfolioFiles.read(TestFiles.portfolio(folder.resolve(id + ".csv"), rows), InputSettings.DEFAULTS)
                .portfolio();
    }

    private static void send(MarketSnapshot snapshot) {
        pipeline.publisher.snapshot(snapshot, SnapshotEvent.Mode.LIVE);
    }

    private static List<MarketSnapshot> history() {
        return MARKET.subList(0, dates);
    }

    private static MarketSnapshot next() {
        return MARKET.get(dates++);
    }
}
