package dev.headroom.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Browser;
import dev.headroom.app.LivePipeline;
import dev.headroom.app.TestFiles;
import dev.headroom.app.embedded.TestCluster;
import dev.headroom.app.figures.WhatIfCommand;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.pipeline.DemoUndertaking;
import dev.headroom.app.pipeline.Services;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.quant.capital.explain.LevelMoves;
import dev.headroom.quant.capital.explain.WhatIf;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.quant.synthetic.DemoMarkets;
import dev.headroom.quant.synthetic.DemoPortfolios;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.text.Json;
import dev.headroom.streaming.topics.Topics;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The dashboard of the demo's insurer over a live pipeline, as a browser and an HTTP client use it. Each test goes on from the last. */
@Timeout(600)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SiteTest {
    private static final String HEADER = "id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity";
    private static final String FORMULA = "=1+1 <img src=x>";
    private static final String BONDS = HEADER + "\nA,bond," + FORMULA + ",BBB,EUR,30000000,4,1,8y\n";
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final Portfolio INSURER = DemoPortfolios.wholeInsurer();
    private static final Undertaking UNDERTAKING = DemoUndertaking.lifeInsurer();
    private static final LocalDate CALM = DemoMarket.CRISIS.minusWeeks(1);
    private static final LocalDate STRESSED = DemoMarket.CRISIS.plusWeeks(1);

    /** So high that the insurer is below it, whatever the model gives. */
    private static final String LIMITS = "9,0.1";

    @TempDir
    static Path folder;

    private static Configuration configuration;
    private static LivePipeline pipeline;
    private static Site site;
    private static Browser browser;
    private static ModelParameters stressedParameters;

    @BeforeAll
    static void start() {
        configuration = Configuration.of(Map.of("scenarios", "2000", "capital.limits.solvencyRatio", LIMITS));
        pipeline = new LivePipeline(TestCluster.settings(), configuration, Services.ALL);
        site = new Site(pipeline.cluster, configuration, 0, "");
        pipeline.publisher.market(market(LocalDate.MIN, CALM));
        pipeline.publisher.portfolio(INSURER);
        pipeline.publisher.undertaking(UNDERTAKING.name(), UNDERTAKING);
        pipeline.publisher.flush();
        stressedParameters = Engine.parameters(market(LocalDate.MIN, STRESSED), INSURER, configuration.model());
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
        site.close();
        pipeline.close();
    }

    private static Browser browser(String page) {
        if (browser == null) {
            browser = new Browser();
        }
        browser.resize(1440, 900);
        browser.open(site.url() + "/" + page);
        return browser;
    }

    private static List<MarketSnapshot> market(LocalDate after, LocalDate to) {
        return DemoMarkets.snapshots().stream()
                .filter(day -> day.date().isAfter(after) && !day.date().isAfter(to))
                .toList();
    }

    private static HttpResponse<String> send(String method, String path, String body) throws Exception {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(site.url() + path))
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static JsonNode json(HttpResponse<String> response, int status) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        return Json.read(response.body(), JsonNode.class);
    }

    private static JsonNode get(String path) throws Exception {
        return json(send("GET", path, ""), 200);
    }

    private static double awaitRatio(LocalDate date) {
        return await().atMost(LivePipeline.PATIENCE)
                .until(
                        () -> get("/api/solvency"),
                        all -> all.at("/0/date").asText().equals(date.toString()))
                .at("/0/standardFormula/current/scrRatio")
                .asDouble();
    }

    private static String percent(double ratio) {
        return Math.round(100 * ratio) + "%";
    }

    @Test
    @Order(1)
    void theRatioLeadsAndFollowsTheCrisisThatIsPostedAsAFile() throws Exception {

        double calm = awaitRatio(CALM);
        Browser page = browser("");
        page.awaitText("#ratio", percent(calm));
        page.awaitText("#alerts", "Now " + percent(calm));
        assertThat(page.text("#ratio .pill")).isEqualTo("Below the limit of 900%");
        assertThat(page.text("#status")).contains("active alert", "Last quote");

        List<String> file = new ArrayList<>();
        MarketFiles.write(market(CALM, STRESSED), file::add);
        assertThat(json(send("POST", "/api/quotes", String.join("\n", file)), 202)
                        .at("/markets/0/to")
                        .asText())
                .isEqualTo(STRESSED.toString());
        await().atMost(LivePipeline.PATIENCE)
                .until(() -> get("/api/scr").findValuesAsText("parameters").contains(stressedParameters.fingerprint()));
        // Each of the two markets gives the date a position.
        await().atMost(LivePipeline.PATIENCE).untilAsserted(() -> {
            String stressed = percent(awaitRatio(STRESSED));
            assertThat(page.text("#ratio b")).isEqualTo(stressed).isNotEqualTo(percent(calm));
            assertThat(page.text("#alerts")).contains("Now " + stressed);
        });
        assertThat(get("/api/solvency/history?undertaking=Demo+Life&to=" + CALM)
                        .at("/0/standardFormula/current/scrRatio")
                        .asDouble())
                .isEqualTo(calm);

        page.click("The whole position");
        page.awaitText("main", "The SCR by module");
        assertThat(page.text("main"))
                .contains("Longevity", "Internal model", "MCR ratio", "In all")
                .doesNotContain("NaN", "undefined");
        page.click(INSURER.id());
        page.awaitText("main", "Stand-alone charges");
        assertThat(page.text("main"))
                .contains("Equity", "Property", "EUR/fx/USD")
                .containsPattern("Mean SCR of \\d+ date")
                .doesNotContain("NaN", "undefined");
        page.click("EUR");
        page.awaitText("main", "Levels over five years");
        assertThat(page.errors()).isEmpty();
    }

    @Test
    @Order(2)
    void aWhatIfHasTheDigitsOfOneWithoutABroker() throws Exception {
        ModelParameters parameters = stressedParameters;
        WhatIf.Changed changed = new WhatIf(
                        -50 * 1e-4, 25 * 1e-4, List.of("BBB"), 1, List.of(), new LevelMoves(Map.of("equity", -0.25)))
                .applyTo(parameters, INSURER);
        String request = Json.line(Map.of(
                "portfolio",
                INSURER.id(),
                "shiftBp",
                -50,
                "widenBp",
                25,
                "downgrade",
                "BBB",
                "move",
                List.of("equity=-25")));
        assertThat(send("POST", "/api/what-if", request).body())
                .isEqualTo(Json.line(new WhatIfCommand.Comparison(
                        Engine.figure(parameters, INSURER), Engine.figure(changed.parameters(), changed.portfolio()))));

        Browser page = browser("#what-if&portfolio=" + INSURER.id());
        page.awaitText("h1", "What if");
        page.type("[name=equity]", "-25");
        page.click("Run");
        page.awaitText(".result", "Stand-alone risk");
        assertThat(page.text(".result")).containsPattern("Net assets\\s+[\\d.]+\\s+[\\d.]+\\s+−");
    }

    @Test
    @Order(3)
    void badInputAndDryRunsPublishNothing() throws Exception {
        Path secret = Files.writeString(folder.resolve("held.csv"), BONDS);
        String fund = HEADER + ",market_value,terms\nF,fund,,,EUR,,,,,1000," + secret + "\n";
        String insurer = "{\"portfolio\":\"" + INSURER.id() + "\"";
        for (List<String> bad : List.of(
                List.of("PUT", "/api/portfolios/x", BONDS.replace("30000000", "much"), "much"),
                List.of("PUT", "/api/portfolios/x", fund, "upload"),
                List.of("PUT", "/api/portfolios/x", "", "no body"),
                List.of("PUT", "/api/portfolios/", BONDS, "an id"),
                List.of("PUT", "/api/portfolios/x?dryrun=true", BONDS, "dryRun"),
                List.of("POST", "/api/quotes", BONDS, "quotes"),
                List.of("POST", "/api/what-if", "", "JSON"),
                List.of("POST", "/api/what-if", "null", "JSON"),
                List.of("POST", "/api/what-if", insurer + "}", "nothing is changed"),
                List.of("POST", "/api/what-if", insurer + ",\"shift\":1}", "shiftBp"),
                List.of("POST", "/api/what-if", insurer + ",\"shiftBp\":1e999}", "basis points"),
                List.of("POST", "/api/what-if", "{\"portfolio\":\"x\",\"shiftBp\":1}", "no portfolio"))) {
            assertThat(json(send(bad.get(0), bad.get(1), bad.get(2)), 400)
                            .path("error")
                            .asText())
                    .contains(bad.get(3));
        }
        JsonNode checked = json(send("PUT", "/api/portfolios/x?dryRun=true", BONDS), 200);
        assertThat(checked.path("notional").asDouble()).isEqualTo(3e7);
        assertThat(checked.path("value").asDouble()).isBetween(2e7, 4e7);
        Set<String> ids = new HashSet<>();
        try (Subscription sent = new Subscription(pipeline.cluster).on(Topics.PORTFOLIOS, part -> ids.add(part.id()))) {
            sent.catchUp();
        }
        assertThat(ids).containsExactly(INSURER.id());
    }

    @Test
    @Order(4)
    void anUploadShowsItsReconciliationAndItsWorkbookKeepsNamesAsText() throws Exception {
        Browser page = browser("#upload");
        page.awaitText("h1", "Upload");
        page.type(
                "[name=portfolio]",
                Files.writeString(folder.resolve("uploaded.csv"), BONDS).toString());
        page.click("Publish");
        page.awaitText(".result", "Published as uploaded");
        assertThat(page.text(".result")).containsPattern("Positions taken\\s+1");
        pipeline.awaitThat(() ->
                pipeline.figures.stream().anyMatch(figure -> figure.portfolio().equals("uploaded")));
        double scr = await().atMost(LivePipeline.PATIENCE)
                .ignoreExceptionsInstanceOf(AssertionError.class)
                .until(() -> get("/api/scr/history?portfolio=uploaded"), all -> !all.isEmpty())
                .at("/0/scr")
                .asDouble();

        HttpRequest request = HttpRequest.newBuilder(URI.create(site.url() + "/api/workbook.xlsx?portfolio=uploaded"))
                .build();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(
                HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray()).body()))) {
            assertThat(workbook.findSheet("History")
                            .orElseThrow()
                            .read()
                            .get(1)
                            .getCell(2)
                            .asNumber()
                            .doubleValue())
                    .isEqualTo(scr);
            assertThat(workbook.findSheet("Contributions").orElseThrow().read().stream()
                            .map(row -> row.getCell(1)))
                    .filteredOn(cell -> cell.getText().equalsIgnoreCase(FORMULA))
                    .singleElement()
                    .satisfies(cell -> assertThat(cell.getFormula()).isNull());
        }
    }

    @Test
    @Order(5)
    void aRefusedPortfolioHeadsTheListAndAPhoneShowsWhatIsWrongAtOnce() throws Exception {
        assertThat(json(send("PUT", "/api/portfolios/uploaded", BONDS.replace("EUR", "NOK")), 200)
                        .path("refusal")
                        .asText())
                .contains("NOK");
        Browser page = browser("#overview");
        page.awaitText("#alerts", "Portfolio refused");
        page.awaitText(".standings tbody tr", "Superseded by a refusal");
        assertThat(page.text(".standings tbody tr")).contains("uploaded", "NOK");
        page.resize(390, 700);
        page.reload();
        page.awaitText("#ratio", "%");
        assertThat(List.of("#alerts", "#ratio", "#scr")).allMatch(page::isOnFirstScreen);

        json(send("PUT", "/api/portfolios/uploaded", BONDS), 200);
        page.awaitText("main", "Portfolio refused · uploaded");
        assertThat(page.text("#alerts")).doesNotContain("Portfolio refused");
    }

    @Test
    @Order(6)
    void thePageAsksForTheWriteTokenWhenItIsNeeded() throws Exception {
        try (Site guarded = new Site(pipeline.cluster, Configuration.of(Map.of("http.writeToken", "s3cret")), 0, "")) {
            Browser page = browser("");
            page.open(guarded.url() + "/#upload");
            page.type(
                    "[name=quotes]",
                    TestFiles.market(
                                    folder.resolve("quotes.csv"),
                                    DemoMarket.snapshots().subList(0, 2))
                            .toString());
            page.type("[name=series]", "\n");
            page.awaitText("main", "This needs the write token");
            page.type("[name=token]", "s3cret\n");
            page.awaitText("main", "Nothing was published");
        }
    }
}
