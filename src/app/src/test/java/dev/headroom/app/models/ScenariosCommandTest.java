package dev.headroom.app.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.RateModel;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.synthetic.DemoMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScenariosCommandTest {
    private static final List<MarketSnapshot> WITH_CREDIT =
            DemoMarket.snapshots().subList(0, 48);
    private static final List<MarketSnapshot> RATES_ONLY = WITH_CREDIT.stream()
            .map(day -> new MarketSnapshot(day.currency(), day.date(), day.quotesOf(CurveName.RISK_FREE)))
            .toList();

    @TempDir
    Path directory = Path.of("");

    static Stream<String> models() {
        return RateModels.all().stream().map(RateModel::name);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aRiskNeutralFileStartsFromTheCurveAndRepricesIt(String model) throws IOException {
        List<String> lines = write(
                RATES_ONLY,
                "--measure risk-neutral --years 10 --tenors 5y,6m --scenarios 3000 --set rates.model=" + model);
        MarketHistory history = MarketHistory.of(RATES_ONLY, CurveSettings.DEFAULTS);
        ZeroCurve today = history.curve(history.latestDate()).orElseThrow().curve();
        assertThat(lines).hasSize(1 + 3000 * 11).first().isEqualTo("scenario,year,deflator,zero_6m_pct,zero_5y_pct");
        assertThat(numbers(lines.get(1)))
                .containsExactly(
                        new double[] {1, 0, 1, 100 * today.zeroRate(0.5), 100 * today.zeroRate(5)}, within(2e-5));
        SummaryStatistics bond = new SummaryStatistics();
        lines.stream()
                .skip(1)
                .map(ScenariosCommandTest::numbers)
                .filter(row -> row[1] == 10)
                .forEach(row -> bond.addValue(row[2] * Math.exp(-5 * row[4] / 100)));
        assertThat(bond.getMean())
                .isCloseTo(today.discount(15), within(4 * bond.getStandardDeviation() / Math.sqrt(3000)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aCenturyOfRealWorldScenariosIsPlainNumbers(String model) throws IOException {
        List<String> lines =
                write(RATES_ONLY, "--years 100 --tenors 1y,50y --scenarios 200 --set rates.model=" + model);
        assertThat(lines.subList(1, lines.size())).hasSize(200 * 101).allMatch(line -> line.matches("[-0-9.,]+"));
    }

    @Test
    void moreScenariosExtendTheSameFile() throws IOException {
        List<String> few = write(RATES_ONLY, "--years 2 --scenarios 1100 --set rates.model=cir++");
        assertThat(write(RATES_ONLY, "--years 2 --scenarios 2100 --set rates.model=cir++")
                        .subList(0, few.size()))
                .isEqualTo(few);
        assertThat(directory.resolve("out/scenarios.csv.partial")).doesNotExist();
    }

    @Test
    void spreadsStartFromTheQuotesAndMove() throws IOException {
        List<String> lines = write(
                WITH_CREDIT, "--years 2 --tenors 5y --ratings BBB,a --scenarios 200 --set rates.model=hull-white");
        MarketHistory history = MarketHistory.of(WITH_CREDIT, CurveSettings.DEFAULTS);
        var days = history.spreads(history.latestDate());
        double quoted = days.get(days.size() - 1).spreads().stream()
                .filter(spread -> spread.rating().toString().equals("BBB") && spread.tenor() == 5)
                .findFirst()
                .orElseThrow()
                .spread();
        assertThat(lines.get(0)).endsWith("zero_5y_pct,spread_A_5y_pct,spread_BBB_5y_pct");
        assertThat(numbers(lines.get(1))[5]).isCloseTo(100 * quoted, within(2e-5));
        assertThat(numbers(lines.get(3))[5]).isNotEqualTo(numbers(lines.get(6))[5]);
    }

    @ParameterizedTest
    @CsvSource({
        "--years 101, from 1 to 100",
        "--measure forward, --measure: 'forward' is not one of",
        "--tenors ten, --tenors: 'ten' is not a tenor",
        "--tenors 120y, at most 100 years",
        "--ratings GOV, --ratings: 'GOV' is not one of",
        "--ratings A, no credit quotes"
    })
    void badFlagsAreRefusedAndLeaveNoFile(String flags, String message) {
        Cli.Result result = run(RATES_ONLY, flags);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(directory.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "0.000049, 0.0000",
        "-0.000049, 0.0000",
        "-0.0123, -0.0123",
        "9.99996, 10.0000",
        "1e15, 1000000000000000.0000"
    })
    void numbersAreRoundedAndHaveNoExponent(double number, String text) {
        StringBuilder written = new StringBuilder();
        ScenarioFile.append(written, number, 4);
        assertThat(written).hasToString(text);
    }

    private List<String> write(List<MarketSnapshot> market, String flags) throws IOException {
        Cli.Result result = run(market, flags);
        assertThat(result.status()).as(result.err()).isZero();
        return Files.readAllLines(directory.resolve("out/scenarios.csv"));
    }

    private Cli.Result run(List<MarketSnapshot> market, String flags) {
        String file = TestFiles.market(directory.resolve("market.csv"), market).toString();
        return Cli.run(Stream.concat(
                        Stream.of(
                                "scenarios",
                                "--market",
                                file,
                                "--out",
                                directory.resolve("out/scenarios.csv").toString()),
                        Arrays.stream(flags.split(" ")))
                .toArray());
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
    }
}
