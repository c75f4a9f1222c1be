package dev.headroom.app.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.testing.SharedData;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriceCommandTest {
    private static final String REFERENCE = "reference/instruments/";

    @TempDir
    Path directory;

    /** The expected values are QuantLib 1.29's, or those of the closed forms where it has none. */
    @ParameterizedTest
    @ValueSource(strings = {"bonds.csv", "schedules.csv", "inflation.csv", "rate-derivatives.csv", "fx-and-equity.csv"})
    void everyReferenceValueIsMet(String file) {
        List<List<String>> positions = SharedData.rows(REFERENCE + file);
        List<List<String>> expected = SharedData.rows(REFERENCE + "expected.csv").stream()
                .filter(row -> row.get(0).equals(file))
                .toList();

        JsonNode prices = Cli.run(
                        "price",
                        "--market",
                        SharedData.file(REFERENCE + "market.csv"),
                        SharedData.file(REFERENCE + "levels.csv"),
                        SharedData.file(REFERENCE + "vols.csv"),
                        "--portfolio",
                        SharedData.file(REFERENCE + file),
                        "--set",
                        "capital.reportingCurrency=EUR",
                        "--json")
                .json()
                .get("positions");

        assertThat(prices).hasSameSizeAs(expected);
        for (JsonNode price : prices) {
            String id = price.get("id").asText();
            List<String> row = expected.stream()
                    .filter(one -> one.get(1).equals(id))
                    .findFirst()
                    .orElseThrow();
            double notional = Math.abs(Double.parseDouble(positions.stream()
                    .filter(one -> one.get(0).equals(id))
                    .findFirst()
                    .orElseThrow()
                    .get(5)));
            boolean callable = id.startsWith("callable");
            double dv01 = Double.parseDouble(row.get(4));
            assertThat(price.get("value").asDouble())
                    .as(id)
                    .isCloseTo(Double.parseDouble(row.get(2)), within(notional * (callable ? 1e-4 : 1e-7)));
            assertThat(price.get("accrued").asDouble()).as(id).isCloseTo(Double.parseDouble(row.get(3)), within(0.01));
            assertThat(price.get("dv01").asDouble())
                    .as(id)
                    .isCloseTo(dv01, within(Math.max(Math.abs(dv01) * (callable ? 0.02 : 0.001), 0.01)));
        }
    }

    @Test
    void oneQuoteIsEnoughAndEveryPositionHasALine() {
        Path market = TestFiles.write(
                directory.resolve("market.csv"),
                List.of("date,currency,curve,tenor,quote,rate_pct", "2025-06-30,EUR,risk-free,5y,zero-continuous,0"));
        Path book = TestFiles.portfolio(
                directory.resolve("book.csv"),
                "\"a,b\",bond,State,GOV,EUR,1000000,3.65,1,2025-07-10",
                "old,bond,State,GOV,EUR,5,1,1,2020-01-01");

        Cli.Result result = Cli.run("price", "--market", market, "--portfolio", book);

        assertThat(result.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("id,value,accrued,dv01"),
                        line -> assertThat(line).startsWith("\"a,b\",1036500,35500,2.8397"),
                        line -> assertThat(line).isEqualTo("old,0,0,0"));
        assertThat(result.err()).contains("Matured");
    }

    @Test
    void theExampleHedgesPriceAndAreRefusedWithoutVolatilities() {
        Path examples = SharedData.projectRoot().resolve("examples/instruments");
        Path market = examples.resolve("market.csv");
        Path book = examples.resolve("hedges.csv");

        Cli.Result without = Cli.run("price", "--market", market, "--portfolio", book);

        assertThat(Cli.run(
                                "price",
                                "--market",
                                market,
                                examples.resolve("swaptions.csv"),
                                "--portfolio",
                                book,
                                "--json")
                        .json()
                        .get("positions"))
                .hasSize(5);
        assertThat(without.status()).isEqualTo(2);
        assertThat(without.err()).contains("no EUR swaption volatilities", "add a volatility file");
    }
}
