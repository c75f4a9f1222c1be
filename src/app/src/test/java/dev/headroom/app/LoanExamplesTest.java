package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.testing.SharedData;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoanExamplesTest {
    private static final Path EXAMPLES = SharedData.projectRoot().resolve("examples");

    @TempDir
    static Path directory;

    private static Path market;

    @BeforeAll
    static void writeMarket() {
        market = TestFiles.market(
                directory.resolve("market.csv"), DemoMarket.snapshots().subList(0, 48));
    }

    @ParameterizedTest
    @CsvSource({"loan-cancellable.yaml, 1000000", "loan-mortgage.yaml, 300000"})
    void aLoanHasTheSameValueAloneAndInAPortfolio(String example, double notional) {
        Path terms = EXAMPLES.resolve(example);
        Path portfolio = TestFiles.write(
                directory.resolve("book.csv"),
                List.of(
                        "id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity,terms",
                        "L1,loan,Acme,BBB,EUR," + notional + ",,,," + terms));
        JsonNode alone = run("value", terms);
        JsonNode held = run("scr", "--portfolio=" + portfolio);

        assertThat(alone.path("cancellationOption").asDouble()).isGreaterThan(0.01 * notional);
        assertThat(held.path("value").asDouble()).isCloseTo(alone.path("value").asDouble(), within(0.003 * notional));
        assertThat(held.path("scr").asDouble()).isBetween(0.03 * notional, 0.6 * notional);
    }

    @Test
    void aLoanForwardIsValuedExactly() {
        JsonNode forward = run("value", EXAMPLES.resolve("loan-forward.yaml"));
        assertThat(forward.path("value").asDouble()).isNotZero().isBetween(-100_000.0, 100_000.0);
        assertThat(forward.path("standardError").asDouble(-1)).isZero();
    }

    private static JsonNode run(String command, Object subject) {
        return Cli.run(command, subject, "--market", market, "--scenarios", 8000, "--json")
                .json();
    }
}
