package dev.headroom.app.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Cli;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.synthetic.DemoMarkets;
import dev.headroom.streaming.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that go over every series in the files, on two currencies with indices, a real curve and a price index. */
class SeveralMarketsCommandsTest {
    private static final List<MarketSnapshot> MARKETS = DemoMarkets.snapshots().stream()
            .filter(day -> day.date().getYear() < 2019)
            .map(SeveralMarketsCommandsTest::withInflation)
            .toList();

    /** Strong and volatile, so that a missing quanto term would show. */
    private static final String QUANTO = """
            levels:
              overrides:
                - {factor: EUR/fx/USD, volatility: 0.15}
                - {factor: USD/cpi/prices, volatility: 0.1}
            dependence:
              correlations:
                - {between: [EUR/fx/USD, USD/equity/shares], value: 0.7}
                - {between: [EUR/fx/USD, USD/rates], value: 0.6}
                - {between: [USD/cpi/prices, USD/real], value: -0.6}
            """;

    @TempDir
    Path directory = Path.of("");

    private static MarketSnapshot withInflation(MarketSnapshot day) {
        return day.currency().equals("EUR")
                ? day
                : day.revisedBy(new MarketSnapshot(
                        "USD",
                        day.date(),
                        day.quotesOf(CurveName.RISK_FREE).stream()
                                .map(quote ->
                                        new Quote(CurveName.REAL, quote.tenor(), quote.quote(), quote.ratePct() - 2))
                                .toList(),
                        List.of(new Level("prices", LevelKind.CPI, day.date().toEpochDay() / 100.0)),
                        List.of()));
    }

    private Cli.Result run(List<MarketSnapshot> snapshots, String command) throws IOException {
        List<String> lines = new ArrayList<>();
        MarketFiles.write(snapshots, lines::add);
        Cli.Result result = Cli.run(Stream.concat(
                        Arrays.stream(command.split(" ")),
                        Stream.of(
                                "--market",
                                        Files.write(directory.resolve("markets.csv"), lines)
                                                .toString(),
                                "--config",
                                        Files.writeString(directory.resolve("settings.yaml"), QUANTO)
                                                .toString()))
                .toArray());
        assertThat(result.status()).as(result.err() + result.out()).isZero();
        return result;
    }

    private List<Map<String, Double>> rows(int year) throws IOException {
        List<String> lines = Files.readAllLines(directory.resolve("out.csv"));
        List<String> header = List.of(lines.get(0).split(",", -1));
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals(String.valueOf(year)))
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(header::get, i -> Double.valueOf(cells[i]))))
                .toList();
    }

    private static double product(Map<String, Double> row, String... columns) {
        return Arrays.stream(columns)
                .mapToDouble(column -> Objects.requireNonNull(row.get(column), column))
                .reduce(1, (a, b) -> a * b);
    }

    private static void assertMean(
            List<Map<String, Double>> rows, ToDoubleFunction<Map<String, Double>> value, double price) {
        SummaryStatistics values = new SummaryStatistics();
        rows.forEach(row -> values.addValue(value.applyAsDouble(row)));
        assertThat(values.getMean())
                .isCloseTo(price, within(4 * values.getStandardDeviation() / Math.sqrt(rows.size())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lmm", "hull-white"})
    void everyAssetInARiskNeutralFileIsAMartingaleInTheReportingCurrency(String model) throws IOException {
        run(
                MARKETS,
                "scenarios --currency EUR --measure risk-neutral --years 10 --tenors 10y,20y --ratings none --scenarios 8000 --set rates.model="
                        + model + " --out " + directory.resolve("out.csv"));
        Map<String, Double> today = rows(0).get(0);
        List<Map<String, Double>> rows = rows(10);
        double dollar = product(today, "fx_USD");
        assertMean(rows, row -> product(row, "deflator", "equity_EUR_shares"), 1);
        assertMean(rows, row -> product(row, "deflator", "property_EUR_offices"), 1);
        assertMean(rows, row -> product(row, "deflator", "fx_USD", "equity_USD_shares"), dollar);
        assertMean(rows, row -> product(row, "deflator", "fx_USD") / product(row, "USD_deflator"), dollar);
        assertMean(
                rows,
                row -> product(row, "deflator", "fx_USD") * Math.exp(-0.1 * product(row, "USD_zero_10y_pct")),
                dollar * Math.exp(-0.2 * product(today, "USD_zero_20y_pct")));
        assertMean(
                rows,
                row -> product(row, "deflator", "fx_USD", "cpi_USD_prices")
                        * Math.exp(-0.1 * product(row, "USD_real_10y_pct")),
                dollar * Math.exp(-0.2 * product(today, "USD_real_20y_pct")));
    }

    @Test
    void aRealWorldFileHasTheVolatilitiesAndCorrelationsThatCalibrateShows() throws IOException {
        JsonNode fit = Json.read(
                run(MARKETS, "calibrate --json --set capital.reportingCurrency=USD")
                        .out(),
                JsonNode.class);
        run(
                MARKETS,
                "scenarios --set capital.reportingCurrency=USD --years 1 --tenors 5y --scenarios 8000 --out "
                        + directory.resolve("out.csv"));
        assertThat(fit.at("/rates/model").asText()).isEqualTo("lmm");
        assertThat(fit.get("levels"))
                .filteredOn(level -> level.get("factor").asText().equals("USD/fx/EUR"))
                .singleElement()
                .satisfies(
                        level -> assertThat(level.get("volatility").asDouble()).isEqualTo(0.15));
        assertThat(rows(0).get(0))
                .containsKeys(
                        "spread_BBB_5y_pct",
                        "EUR_spread_BBB_5y_pct",
                        "EUR_deflator",
                        "EUR_sovereign_IT_5y_pct",
                        "real_5y_pct")
                .containsEntry("equity_EUR_shares", 1.0);

        List<String> factors = new ArrayList<>();
        fit.at("/dependence/factors").forEach(factor -> factors.add(factor.asText()));
        double shown = fit.at("/dependence/matrix/" + factors.indexOf("EUR/equity/shares") + "/"
                        + factors.indexOf("USD/equity/shares"))
                .asDouble();
        SimpleRegression pairs = new SimpleRegression();
        SummaryStatistics euro = new SummaryStatistics();
        for (Map<String, Double> row : rows(1)) {
            pairs.addData(Math.log(product(row, "equity_EUR_shares")), Math.log(product(row, "equity_USD_shares")));
            euro.addValue(Math.log(product(row, "fx_EUR")));
        }
        assertThat(pairs.getR()).isCloseTo(shown, within(0.03));
        assertThat(euro.getStandardDeviation()).isCloseTo(0.15, within(0.01));
    }

    @Test
    void levelsAloneAreCalibratedWithoutAReportingCurrency() throws IOException {
        List<MarketSnapshot> levels = MARKETS.stream()
                .map(day -> new MarketSnapshot(day.currency(), day.date(), List.of(), day.levels(), List.of()))
                .toList();
        JsonNode fit = Json.read(run(levels, "calibrate --json").out(), JsonNode.class);
        assertThat(fit.get("levels"))
                .extracting(level -> level.get("factor").asText())
                .containsExactly(
                        "EUR/equity/shares",
                        "EUR/fx/USD",
                        "EUR/property/offices",
                        "USD/cpi/prices",
                        "USD/equity/shares");
        assertThat(fit.at("/levels/2/observations").asInt()).isEqualTo(16);
        assertThat(fit.at("/dependence/matrix/1/4").asDouble()).isCloseTo(0.7, within(1e-3));
    }

    @Test
    void validateChecksEachLevelAndEachAsset() throws IOException {
        assertThat(run(MARKETS, "validate --only levels --currency EUR").out())
                .contains(
                        "EUR/property/offices below",
                        "USD bank account at year 15",
                        "bond linked to USD/cpi/prices",
                        "all passed");
    }
}
