package dev.headroom.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.streaming.avro.Codec;
import dev.headroom.streaming.avro.Schemas;
import dev.headroom.streaming.events.PortfolioEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HoldingsImportTest {
    private static final String HEADER = "Name,Asset Class,Rating,Nominal,Coupon,Maturity,Price,Market Value";
    private static final String BOND = "Kiln,Bond,GOV,1000,6,2045-02-15,90,";

    @TempDir
    static Path directory;

    private static Path market;

    @BeforeAll
    static void writeMarket() {
        market = TestFiles.market(
                directory.resolve("market.csv"),
                DemoMarket.snapshots().stream()
                        .limit(40)
                        .map(day -> new MarketSnapshot(
                                day.currency(),
                                day.date(),
                                day.quotes().stream()
                                        .filter(quote -> quote.curve() == CurveName.RISK_FREE)
                                        .toList()))
                        .toList());
    }

    private static Path file(String name, String... lines) {
        return TestFiles.write(directory.resolve(name), List.of(lines));
    }

    private static Cli.Result run(String command, Path portfolio, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(command, "--market", market, "--portfolio", portfolio, "--scenarios", 1000, "--json"),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void tooMuchLeftOutGivesNoFigureUntilItIsAccepted() {
        Path book = file("part.csv", "As of 1999-12-31", HEADER, "Bank,Cash,,,,,,800", "Pool,MBS,,200,3,,,200");

        Cli.Result refused = run("scr", book);
        JsonNode accepted =
                run("scr", book, "--set", "input.holdings.tolerance=0.2").json();

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("20.0% of the stated value is left out", "input.holdings.tolerance=0.20");
        assertThat(accepted.get("reconciliation"))
                .hasToString("{\"statedMarketValue\":1000.0,\"leftOutShare\":0.2,\"unexplainedShare\":0.0}");
        assertThat(accepted.get("warnings").toString()).contains("1999-12-31", "no maturity (1 row)");
        assertThat(run("scr", book, "--set", "input.holdings.types.MBS=ignore")
                        .json()
                        .at("/reconciliation/leftOutShare")
                        .asDouble())
                .isEqualTo(0.2);
        assertThat(run("import", book).json().get("value").asDouble()).isEqualTo(800);
    }

    @Test
    void accruedInterestExplainsAGapAndNothingElseDoes() {
        double dirty = run("import", file("clean.csv", HEADER, BOND + 900))
                .json()
                .get("value")
                .asDouble();

        assertThat(dirty).isGreaterThan(900);
        assertThat(unexplained(900)).isZero();
        assertThat(unexplained(dirty)).isZero();
        assertThat(unexplained(800)).isCloseTo(100 / 800.0, within(1e-6));
        assertThat(unexplained(1200)).isCloseTo((1200 - dirty) / 1200, within(1e-6));
        assertThat(run("scr", file("gap.csv", HEADER, BOND + 800)).err()).contains("12.5% is unexplained");
    }

    private static double unexplained(double stated) {
        return run("import", file("stated.csv", HEADER, BOND + stated))
                .json()
                .at("/reconciliation/unexplainedShare")
                .asDouble();
    }

    @Test
    void aFileOfLiabilitiesGivesTheFigureOfTheSameRows() {
        Path cash = TestFiles.portfolio(directory.resolve("cash.csv"), "C,cash,,,EUR,9000,,,");
        Path rows = TestFiles.portfolio(
                directory.resolve("rows.csv"),
                "C,cash,,,EUR,9000,,,",
                "L1,liability,,,EUR,3000,,,5y",
                "L2,liability,,,EUR,4000,,,9y");
        Path flows = file("flows.csv", "Year,Claims,Premiums", "5,3500,500", "9,4000,0");

        JsonNode fromFile = run("scr", cash, "--liabilities", flows).json();
        JsonNode fromRows = run("scr", rows).json();

        assertThat(fromFile.get("scr").asDouble()).isPositive();
        List.of("value", "scr", "standardFormula", "assetsOnly")
                .forEach(field -> assertThat(fromFile.get(field)).isEqualTo(fromRows.get(field)));
        assertThat(Cli.run("import", "--portfolio", cash, "--liabilities", flows)
                        .out())
                .contains("7,000   in 2 flows");
        assertThat(Cli.run("import", "--portfolio", cash, rows, "--liabilities", flows)
                        .err())
                .contains("those of one portfolio");
    }

    @Test
    void theStatementSurvivesTheEncodingOfItsTopic() {
        Portfolio portfolio = PortfolioFiles.read(
                        file("sent.csv", "As of 2024-03-28", HEADER, BOND + 900, "Pool,MBS,,20,3,,,20"),
                        InputSettings.DEFAULTS.with("currency", "EUR"))
                .portfolio();

        Codec<PortfolioEvent> codec = new Codec<>(PortfolioEvent.class, Schemas.published("PortfolioEvent"));
        List<PortfolioEvent> received = PortfolioEvent.split(portfolio).stream()
                .map(part -> codec.reader(codec.schema()).read(codec.write(new byte[0], part), 0))
                .toList();

        assertThat(portfolio.statement()).isNotNull();
        assertThat(PortfolioEvent.join(received)).isEqualTo(portfolio);
    }
}
