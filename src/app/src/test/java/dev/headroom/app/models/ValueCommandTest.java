package dev.headroom.app.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.testing.SharedData;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueCommandTest {
    private static final Path EXAMPLES = SharedData.projectRoot().resolve("examples");
    private static final String PENSION =
            EXAMPLES.resolve("with-profit-pension.yaml").toString();

    @TempDir
    Path directory = Path.of("");

    /** The values are an independent implementation's, but for CIR++, which is the paper's. */
    @ParameterizedTest
    @CsvSource({
        "50y, 892.1, 0.4",
        "50y-g2, 910.4, 0.7",
        "50y-bonds, 641.1, 0.4",
        "50y-bonds-g2, 693.5, 0.7",
        "50y-cir, 902.95, 3"
    })
    void theExamplesAreValuedOnACurveWithNoHistory(String example, double expected, double error) {
        JsonNode result = Cli.run(
                        "value",
                        EXAMPLES.resolve("with-profit-" + example + ".yaml").toString(),
                        "--market",
                        SharedData.file("data/markets/nok-2015-12-31.csv").toString(),
                        "--scenarios",
                        "10000",
                        "--json")
                .json();
        assertThat(result.path("value").asDouble())
                .isCloseTo(
                        expected,
                        within(3
                                * Math.hypot(error, result.path("standardError").asDouble())));
    }

    @Test
    void aPolicyHasTheSameValueAloneAndInAPortfolio() {
        String market = market(60);
        Path portfolio = TestFiles.write(
                directory.resolve("book.csv"),
                List.of(
                        "id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity,terms",
                        "pension,with-profit,,,EUR,1000000,,,," + PENSION));
        JsonNode alone = Cli.run("value", PENSION, "--market", market, "--scenarios", "20000", "--json")
                .json();
        JsonNode held = Cli.run(
                        "scr", "--market", market, "--portfolio", portfolio.toString(), "--scenarios", "2000", "--json")
                .json();
        assertThat(alone.path("model").asText()).isEqualTo("hull-white");
        assertThat(-held.path("value").asDouble())
                .isCloseTo(
                        alone.path("value").asDouble(),
                        within(4 * alone.path("standardError").asDouble()));
        assertThat(held.path("scr").asDouble()).isBetween(50_000.0, 500_000.0);
    }

    @Test
    void theTextShowsTheValueAndItsParts() {
        assertThat(Cli.run("value", PENSION, "--market", market(60), "--scenarios", "1000")
                        .out())
                .contains("Value", "Standard error", "guaranteedBenefits", "leakage");
    }

    @Test
    void withoutHistoryOrParametersTheRemedyIsGiven() {
        Cli.Result result = Cli.run("value", PENSION, "--market", market(1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("with-profit-pension.yaml", "give the model's parameters");
    }

    @ParameterizedTest
    @CsvSource({
        "'years: 5', type is missing",
        "'type: swap', is not one of [with-profit",
        "'type: with-profit', guarantee is missing"
    })
    void termsThatSayTooLittleAreRefused(String line, String message) {
        Path terms = TestFiles.write(directory.resolve("terms.yaml"), List.of(line));
        Cli.Result result = Cli.run("value", terms.toString(), "--market", market(1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("terms.yaml", message);
    }

    private String market(int dates) {
        List<MarketSnapshot> days = DemoMarket.snapshots().stream()
                .limit(dates)
                .map(day -> new MarketSnapshot(day.currency(), day.date(), day.quotesOf(CurveName.RISK_FREE)))
                .toList();
        return TestFiles.market(directory.resolve("market.csv"), days).toString();
    }
}
