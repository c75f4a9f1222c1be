package dev.headroom.app.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.synthetic.DemoMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacktestCommandTest {
    private static String market(Path directory, int months) {
        List<MarketSnapshot> rates = DemoMarket.snapshots().subList(0, months).stream()
                .map(day -> new MarketSnapshot(day.currency(), day.date(), day.quotesOf(CurveName.RISK_FREE)))
                .toList();
        return TestFiles.market(directory.resolve("market.csv"), rates).toString();
    }

    @Test
    void itWritesForecastsScoresAndAPageThatStandsAlone(@TempDir Path directory) throws IOException {
        Path portfolio = TestFiles.portfolio(directory.resolve("a&b.csv"), "G1,bond,State,GOV,EUR,1000000,3,1,7y");
        Path out = directory.resolve("out");

        Cli.Result result = Cli.run(
                "backtest",
                "--market",
                market(directory, 60),
                "--portfolio",
                portfolio.toString(),
                "--scenarios",
                "1000",
                "--out",
                out.toString());

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).contains("One year: risk-free rates", "standard formula from 2027", "portfolio loss");
        List<String> forecasts = Files.readAllLines(out.resolve("forecasts.csv"));
        assertThat(forecasts)
                .hasSize(1 + 9 * (23 + 12))
                .startsWith("date,horizon_months,curve,tenor,current_pct,q005_pct,q995_pct,realised_pct");
        assertThat(forecasts.get(1)).matches("2018-01-31,1,risk-free,1y(,-?\\d\\.\\d{6}){4}");
        assertThat(Files.readAllLines(out.resolve("losses.csv"))).hasSize(1 + 23 + 12);
        assertThat(Files.readAllLines(out.resolve("scores.csv")))
                .hasSize(1 + (9 + 1) * (4 + 2))
                .allMatch(line -> line.split(",", -1).length == 13);
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("EUR and a&amp;b", "Kupiec p", "uPlot", "\"breaches\"")
                .doesNotContain("\"NaN\"", "{{s", " src=", " href=");
    }

    @Test
    void levelsAloneAreEnough(@TempDir Path directory) throws IOException {
        Path levels = Files.write(
                directory.resolve("levels.csv"),
                Stream.concat(
                                Stream.of("date,currency,series,kind,level"),
                                IntStream.range(0, 49)
                                        .mapToObj(i -> YearMonth.of(2000, 1)
                                                        .plusMonths(i)
                                                        .atEndOfMonth() + ",EUR,IDR,fx,0.0000" + (5000 + i)))
                        .toList());
        Cli.Result result = Cli.run("backtest", "--market", levels.toString(), "--out", directory.toString());
        assertThat(result.status()).as(result.err()).isZero();
        List<String> lines = Files.readAllLines(directory.resolve("level-forecasts.csv"));
        assertThat(lines)
                .hasSize(1 + 12 + 1)
                .startsWith("date,horizon_months,currency,series,kind,current,q005,q995,realised");
        assertThat(lines.get(2)).matches("2003-01-31,12,EUR,IDR,fx,0.00005036,0.00004\\d+,0.00006\\d+,0.00005048");
    }

    @Test
    void aShortHistoryIsRefusedBeforeAnythingIsWritten(@TempDir Path directory) {
        Path out = directory.resolve("out");

        Cli.Result result = Cli.run("backtest", "--market", market(directory, 30), "--out", out.toString());

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("has 30 month-ends", "add history");
        assertThat(out).doesNotExist();
    }
}
