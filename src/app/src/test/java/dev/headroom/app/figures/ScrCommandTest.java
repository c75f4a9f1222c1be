package dev.headroom.app.figures;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.synthetic.DemoMarket;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScrCommandTest {
    private static final List<MarketSnapshot> HISTORY = DemoMarket.snapshots().subList(0, 48);

    @TempDir
    Path folder;

    private Path market;
    private Path portfolio;

    @BeforeEach
    void writeFiles() {
        market = TestFiles.market(folder.resolve("market.csv"), HISTORY);
        portfolio = TestFiles.portfolio(
                folder.resolve("fund.csv"),
                "G,bond,State,GOV,EUR,1000000,2,1,10y",
                "C,bond,Firm,BBB,EUR,500000,4,2,5y");
    }

    private Cli.Result scr(Path marketFile, Object... more) {
        List<Object> arguments =
                new ArrayList<>(List.of("scr", "--market", marketFile, "--portfolio", portfolio, "--scenarios", 2000));
        arguments.addAll(List.of(more));
        return Cli.run(arguments.toArray());
    }

    @Test
    void printsTheFieldsOfTheContract() throws IOException {
        JsonNode figure = new ObjectMapper().readTree(scr(market, "--json").out());
        assertThat(figure.get("portfolio").asText()).isEqualTo("fund");
        assertThat(figure.get("asOf").asText()).isEqualTo("2018-12-31");
        assertThat(figure.get("scenarios").asInt()).isEqualTo(2000);
        assertThat(figure.get("scr").asDouble())
                .isPositive()
                .isBetween(
                        figure.get("scrLow").asDouble(), figure.get("scrHigh").asDouble());
        assertThat(figure.get("valueAtRisk")).hasSize(8);
        assertThat(figure.get("standalone").fieldNames()).toIterable().contains("rates", "spread", "migration");
    }

    @Test
    void cuttingTheMarketOffAfterADateChangesNoDigit() {
        Path cut = TestFiles.market(folder.resolve("cut.csv"), HISTORY.subList(0, 41));
        Cli.Result whole = scr(market, "--json", "--as-of", HISTORY.get(40).date());
        assertThat(whole.status()).isZero();
        assertThat(scr(cut, "--json").out()).isEqualTo(whole.out());
    }

    @Test
    void aDateWithoutQuotesTakesTheOneBeforeAndSaysSo() {
        Cli.Result result = scr(market, "--as-of", "2018-06-15");
        assertThat(result.out()).contains("fund on 2018-05-31");
        assertThat(result.err()).contains("no quotes on 2018-06-15");
    }

    @Test
    void onlyABookWithLiabilitiesShowsASolvencyRatio() {
        assertThat(scr(market).out()).contains("Net assets").doesNotContain("Solvency ratio");
        assertThat(scr(market, "--json").json().get("solvencyRatio").asDouble()).isPositive();

        portfolio = TestFiles.portfolio(
                folder.resolve("insurer.csv"),
                "G,bond,State,GOV,EUR,1000000,2,1,10y",
                "L,liability,,,EUR,800000,,,15y");
        assertThat(scr(market).out()).contains("Solvency ratio");
    }

    @Test
    void aShortHistoryIsRefusedWithWhatIsNeeded() {
        Cli.Result result = scr(market, "--as-of", "2017-11-30");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("35 month-ends", "needs 36");
        assertThat(scr(market, "--as-of", "2017-12-31").status()).isZero();
    }

    @Test
    void aMalformedRowNamesItsFileLineAndCause() {
        Path bad = TestFiles.write(
                folder.resolve("bad.csv"),
                List.of(
                        "date,currency,curve,tenor,quote,rate_pct",
                        "2020-01-31,EUR,risk-free,1y,zero-annual,1.5",
                        "2020-01-31,EUR,risk-free,2y,zero-annual,abc"));
        Cli.Result result = scr(bad);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("bad.csv", "line 3", "abc").doesNotContain("\tat ");
    }

    @Test
    void anUnknownSettingSuggestsTheNearest() {
        Cli.Result result = scr(market, "--set", "rates.estimater=paper");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("rates.estimator");
    }

    @Test
    void calibrateGivesCreditAloneWhenThereAreOnlySpreads() throws IOException {
        List<MarketSnapshot> spreads = HISTORY.stream()
                .map(day -> new MarketSnapshot(day.currency(), day.date(), day.quotesOf(CurveName.A)))
                .toList();
        Cli.Result result =
                Cli.run("calibrate", "--json", "--market", TestFiles.market(folder.resolve("a.csv"), spreads));
        JsonNode parameters = new ObjectMapper().readTree(result.out());
        assertThat(parameters.has("rates")).isFalse();
        assertThat(parameters.at("/credit/intensity").asDouble()).isPositive();
    }
}
