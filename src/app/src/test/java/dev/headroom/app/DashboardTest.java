package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.headroom.app.embedded.TestCluster;
import dev.headroom.dashboard.Dashboard;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.http.HttpSettings;
import dev.headroom.streaming.text.Json;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The page and the API over a live pipeline; each test moves its market on from where the last left it. */
@Timeout(300)
class DashboardTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String SCRIPT = "</script><script>alert(2)</script>";
    private static final String ID = "=1+1 & <b>fund";
    private static final List<MarketSnapshot> MARKET = DemoMarket.snapshots();
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    @TempDir
    static Path folder;

    private static Path holdings;
    private static Portfolio portfolio;
    private static LivePipeline pipeline;
    private static Dashboard dashboard;
    private static int dates = 39;

    @BeforeAll
    static void start() {
        holdings = TestFiles.portfolio(
                folder.resolve("fund.csv"),
                "A,bond," + MARKUP + ",BBB,EUR,30000000,4,1,8y",
                "B,bond," + SCRIPT + ",A,EUR,20000000,3,1,5y");
        portfolio = new Portfolio(
                ID,
                "EUR",
                PortfolioFiles.read(holdings, InputSettings.DEFAULTS)
                        .portfolio()
                        .positions());
        pipeline = new LivePipeline(TestCluster.settings(), Settings.DEFAULTS.with("scenarios", 2_000));
        dashboard = Dashboard.start(pipeline.cluster, HttpSettings.DEFAULTS, 0, "");
        pipeline.publisher.portfolio(portfolio);
        pipeline.publisher.market(MARKET.subList(0, dates));
        pipeline.awaitFigure(MARKET.subList(0, dates), portfolio);
    }

    @AfterAll
    static void stop() {
        dashboard.close();
        pipeline.close();
    }

    private static Figure nextFigure() {
        pipeline.publisher.snapshot(MARKET.get(dates++), SnapshotEvent.Mode.LIVE);
        Figure figure = pipeline.awaitFigure(MARKET.subList(0, dates), portfolio);
        await().atMost(LivePipeline.PATIENCE).until(() -> get("/api/scr").body().equals(Json.line(List.of(figure))));
        return figure;
    }

    private static HttpRequest request(String path) {
        return HttpRequest.newBuilder(URI.create(dashboard.url() + path)).build();
    }

    private static HttpResponse<String> get(String path) throws Exception {
        return HTTP.send(request(path), HttpResponse.BodyHandlers.ofString());
    }

    private static String millions(Figure figure) {
        return String.format(Locale.ROOT, "EUR %.2fm", figure.scr() / 1e6);
    }

    @Test
    void thePageFollowsTheMarketThroughAReloadAndARestartAndShowsNamesAsText() {
        try (Browser browser = new Browser()) {
            Figure before = nextFigure();
            browser.open(dashboard.url());
            browser.click(ID);
            browser.awaitText("#scr", millions(before));
            Figure after = nextFigure();
            assertThat(millions(after)).isNotEqualTo(millions(before));
            browser.awaitText("#scr", millions(after));
            assertShowsEveryView(browser, ID);
            browser.reload();
            browser.awaitText("h1", "EUR market");

            browser.click(ID);
            int port = URI.create(dashboard.url()).getPort();
            dashboard.close();
            browser.awaitText("#status", "Offline");
            dashboard = Dashboard.start(pipeline.cluster, HttpSettings.DEFAULTS, port, "");
            browser.awaitText("#scr", millions(nextFigure()));
        }
    }

    @Test
    void aReplaysReportShowsTheSameViewsWithoutAServer() {
        Path market = TestFiles.market(folder.resolve("market.csv"), MARKET.subList(0, 38));
        Path out = folder.resolve("out");
        try (Browser browser = new Browser()) {
            Cli.Result replay = Cli.run(
                    "replay",
                    "--market",
                    market,
                    "--portfolio",
                    holdings,
                    "--scenarios",
                    1000,
                    "--out",
                    out,
                    "--bootstrap-server",
                    pipeline.cluster.settings().bootstrapServer(),
                    "--schema-registry-url",
                    pipeline.cluster.settings().schemaRegistryUrl());
            assertThat(replay.status()).as(replay.err()).isZero();
            browser.open(out.resolve("report.html").toUri().toString());
            browser.click("fund");
            assertShowsEveryView(browser, "fund");
        }
    }

    private static void assertShowsEveryView(Browser browser, String name) {
        browser.awaitText("h1", name);
        browser.click("Issuer");
        assertThat(browser.text("main")).contains(MARKUP, SCRIPT).containsPattern("99.5%\\s+\\d+ of \\d+");
        assertThat(browser.count("img")).isZero();
        assertThat(browser.count("canvas")).isEqualTo(2);
        browser.click("EUR");
        browser.awaitText("h1", "EUR market");
        assertThat(browser.count("canvas")).isEqualTo(4);
        assertThat(browser.text("main")).doesNotContain("NaN", "undefined");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void theStreamStartsWithTheLatestFigureAndGoesOnWithTheNext() throws Exception {
        Figure first = nextFigure();
        InputStream body = HTTP.send(request("/api/scr/stream"), HttpResponse.BodyHandlers.ofInputStream())
                .body();
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(body, StandardCharsets.UTF_8))) {
            Iterator<String> events = reader.lines()
                    .filter(line -> line.startsWith("data: "))
                    .distinct()
                    .iterator();
            assertThat(events.next()).isEqualTo("data: " + Json.line(first));
            Figure second = nextFigure();
            assertThat(events.next()).isEqualTo("data: " + Json.line(second));
        }
    }

    @Test
    void historyIsCutByDateAndItsCsvKeepsNamesAsText() throws Exception {
        Figure wanted = nextFigure();
        nextFigure();
        String range = "?portfolio=" + URLEncoder.encode(ID, StandardCharsets.UTF_8) + "&from=" + wanted.asOf() + "&to="
                + wanted.asOf();
        JsonNode history =
                new ObjectMapper().readTree(get("/api/scr/history" + range).body());
        assertThat(history).hasSize(1);
        assertThat(history.at("/0/scr").asDouble()).isEqualTo(wanted.scr());
        assertThat(get("/api/scr/history.csv" + range).body().lines())
                .hasSize(2)
                .last()
                .asString()
                .contains(",'" + ID + ",");
    }

    @Test
    void aBadQueryIsRefusedWithItsCause() throws Exception {
        HttpResponse<String> badDate = get("/api/scr/history?from=yesterday");
        assertThat(badDate.statusCode()).isEqualTo(400);
        assertThat(badDate.body()).contains("'yesterday' is not a date");
        assertThat(get("/api/scr/history?form=2020-01-01").statusCode()).isEqualTo(400);
        assertThat(get("/api/scr/history?portfolio=nobody").statusCode()).isEqualTo(404);
    }

    @Test
    void openApiNamesRoutesThatAnswerAndEveryFieldOfAFigure() throws Exception {
        JsonNode description =
                new YAMLMapper().readTree(get("/api/openapi.yaml").body());
        assertThat(description.at("/components/schemas/Figure/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(Json.tree(nextFigure())::fieldNames);
        for (String path : (Iterable<String>) description.get("paths")::fieldNames) {
            if (!description.get("paths").get(path).has("get")) {
                continue;
            }
            String query = path.endsWith(".xlsx") ? "?portfolio=" + URLEncoder.encode(ID, StandardCharsets.UTF_8) : "";
            HttpResponse<InputStream> response =
                    HTTP.send(request(path + query), HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            assertThat(response.statusCode()).as(path).isEqualTo(200);
        }
    }
}
