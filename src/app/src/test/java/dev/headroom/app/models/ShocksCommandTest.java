package dev.headroom.app.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.synthetic.DemoMarket;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShocksCommandTest {
    @TempDir
    Path folder;

    @Test
    void aRateShockIsWhatTheScrOfAZeroBondImpliesAndStandsBesideTheStandardFormulas() {
        JsonNode shock = find(run("shocks", "--json").json(), "risk-free", "10y");
        Path bond = TestFiles.portfolio(folder.resolve("bond.csv"), "G,bond,State,GOV,EUR,1000000,0,0,4015d");
        JsonNode figure = run("scr", "--json", "--portfolio", bond, "--set", "capital.sampling=plain")
                .json();

        ZeroCurve curve = MarketHistory.of(DemoMarket.snapshots(), CurveSettings.DEFAULTS)
                .curve(LocalDate.parse(figure.get("asOf").asText()))
                .orElseThrow()
                .curve();
        double shocked = curve.discount(1)
                * curve.discount(10)
                * Math.exp(-10 * shock.get("upBp").asDouble() / 1e4);
        assertThat(figure.get("scr").asDouble()).isCloseTo(1e6 * (curve.discount(11) - shocked), withinPercentage(0.1));
        double annual = Math.expm1(curve.zeroRate(10));
        assertThat(shock.get("currentPct").asDouble()).isCloseTo(100 * curve.zeroRate(10), within(1e-9));
        assertThat(shock.get("standardUpBp").asDouble())
                .isCloseTo(
                        1e4 * (Math.log1p(annual + Math.max(0.42 * annual, 0.01)) - curve.zeroRate(10)), within(1e-6));
        assertThat(shock.get("downBp").asDouble()).isNegative();
    }

    @Test
    void spreadShocksStandBesideTheRowOfAhlinsTable7() {
        JsonNode report = run("shocks", "--json").json();

        assertThat(Stream.of("AAA", "AA", "A", "BBB", "BB", "B", "CCC")
                        .mapToDouble(rating ->
                                find(report, rating, "3y").get("standardUpBp").asDouble())
                        .toArray())
                .containsExactly(new double[] {90, 110, 140, 250, 450, 750, 750}, within(1e-6));
        assertThat(find(report, "BBB", "10y").get("standardUpBp").asDouble()).isCloseTo(200, within(1e-6));
        assertThat(find(report, "A", "5y").get("upBp").asDouble())
                .isPositive()
                .isLessThan(find(report, "BBB", "5y").get("upBp").asDouble());
    }

    @Test
    void theTableHasBondPricesOnRequest() {
        assertThat(run("shocks").out())
                .contains("risk-free", "BBB", "From 2027")
                .doesNotContain("Zero-bond");
        assertThat(run("shocks", "--bond-prices").out()).contains("Zero-bond prices in a year");
    }

    private static JsonNode find(JsonNode report, String curve, String tenor) {
        return IntStream.range(0, report.get("shocks").size())
                .mapToObj(report.get("shocks")::get)
                .filter(shock -> shock.get("curve").asText().equals(curve)
                        && shock.get("tenor").asText().equals(tenor))
                .findFirst()
                .orElseThrow();
    }

    private Cli.Result run(String command, Object... more) {
        Path market = TestFiles.market(
                folder.resolve("market.csv"), DemoMarket.snapshots().subList(0, 40));
        return Cli.run(Stream.concat(Stream.of(command, "--market", market, "--scenarios", 4000), Stream.of(more))
                .toArray());
    }
}
