package dev.headroom.app.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.synthetic.DemoMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One date's curve and swaptions, through every command that fits them. */
class RiskNeutralCommandsTest {
    private static final List<MarketSnapshot> HISTORY = DemoMarket.snapshots().subList(0, 40);
    private static final MarketSnapshot TODAY = HISTORY.get(HISTORY.size() - 1);

    @TempDir
    Path folder;

    private Path curve;
    private Path terms;

    @BeforeEach
    void writeFiles() {
        curve = TestFiles.market(
                folder.resolve("curve.csv"),
                List.of(new MarketSnapshot("EUR", TODAY.date(), TODAY.quotesOf(CurveName.RISK_FREE))));
        terms = TestFiles.write(
                folder.resolve("policy.yaml"),
                List.of(
                        "type: with-profit",
                        "reserve: 1000",
                        "years: 20",
                        "guarantee: 0.02",
                        "profitShare: 0.8",
                        "returns.bondShare: 1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lmm", "hull-white", "g2++"})
    void theExportedPathsRepriceASwaptionAsTheFitSays(String model) throws IOException {
        Path vols = volatilities(1);
        JsonNode fit = Cli.run(
                        "calibrate",
                        "--measure",
                        "risk-neutral",
                        "--market",
                        curve,
                        vols,
                        "--set",
                        "rates.model=" + model,
                        "--json")
                .json();
        JsonNode fitted = fit.get("swaptions").get(2);
        assertThat(fitted.get("expiry").asText() + " " + fitted.get("tenor").asText())
                .isEqualTo("5y 2y");
        assertThat(fit.at("/rates/model").asText()).isEqualTo(model);
        assertThat(fit.get("rmseBp").asDouble()).isLessThan(5);

        Path out = folder.resolve("paths.csv");
        Cli.Result result = Cli.run(
                "scenarios",
                "--measure",
                "risk-neutral",
                "--market",
                curve,
                vols,
                "--set",
                "rates.model=" + model,
                "--years",
                5,
                "--tenors",
                "1y,2y",
                "--scenarios",
                10_000,
                "--out",
                out);
        assertThat(result.err()).contains("fitted to swaptions");

        ZeroCurve today = MarketHistory.of(List.of(TODAY), CurveSettings.DEFAULTS)
                .curve(TODAY.date())
                .orElseThrow()
                .curve();
        double annuity = today.discount(6) + today.discount(7);
        double strike = (today.discount(5) - today.discount(7)) / annuity;
        SummaryStatistics impliedBp = new SummaryStatistics();
        Files.readAllLines(out).stream()
                .map(line -> line.split(",", -1))
                .filter(row -> row[1].equals("5"))
                .forEach(row -> {
                    double first = Math.exp(-Double.parseDouble(row[3]) / 100);
                    double second = Math.exp(-2 * Double.parseDouble(row[4]) / 100);
                    double payoff = Math.max(1 - second - strike * (first + second), 0);
                    impliedBp.addValue(
                            1e4 * Double.parseDouble(row[2]) * payoff / annuity / Math.sqrt(5 / (2 * Math.PI)));
                });
        assertThat(impliedBp.getMean())
                .isCloseTo(fitted.get("modelBp").asDouble(), within(4 * impliedBp.getStandardDeviation() / 100));
    }

    @Test
    void aPolicyNeedsNoHistoryAndIsWorthMoreWhenOptionsAre() {
        JsonNode calm = Cli.run("value", terms, "--market", curve, volatilities(1), "--scenarios", 4000, "--json")
                .json();
        JsonNode wild = Cli.run("value", terms, "--market", curve, volatilities(1.5), "--scenarios", 4000, "--json")
                .json();

        assertThat(wild.get("volatility").asDouble() / calm.get("volatility").asDouble())
                .isCloseTo(1.5, within(0.03));
        assertThat(wild.get("discretionaryBenefits").asDouble())
                .isGreaterThan(1.2 * calm.get("discretionaryBenefits").asDouble());
        assertThat(calm.get("swaptionRmseBp").asDouble()).isPositive();
    }

    @Test
    void inAPortfolioThePolicyHasThatValueAndVolatilityRisk() {
        Path history = TestFiles.market(folder.resolve("history.csv"), HISTORY);
        Path vols = volatilities(1);
        Path book = TestFiles.write(
                folder.resolve("book.csv"),
                List.of(
                        "id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity,terms",
                        "P,with-profit,,,EUR,1000,,,," + terms));

        JsonNode alone = Cli.run("value", terms, "--market", history, vols, "--scenarios", 20_000, "--json")
                .json();
        JsonNode held = Cli.run("scr", "--portfolio", book, "--market", history, vols, "--scenarios", 2000, "--json")
                .json();
        JsonNode without = Cli.run("scr", "--portfolio", book, "--market", history, "--scenarios", 2000, "--json")
                .json();

        assertThat(-held.get("value").asDouble()).isCloseTo(alone.get("value").asDouble(), withinPercentage(0.3));
        assertThat(held.at("/standalone/volatility").asDouble())
                .isGreaterThan(0.3 * alone.get("discretionaryBenefits").asDouble());
        assertThat(without.at("/standalone/volatility").asDouble()).isZero();
    }

    @Test
    void whatCannotBeFittedSaysWhy() {
        assertRefused("no swaption volatilities", "calibrate", "--measure", "risk-neutral", "--market", curve);
        assertRefused("no risk-free quotes", "calibrate", "--measure", "risk-neutral", "--market", volatilities(1));
        assertRefused(
                "cir++ cannot be fitted",
                "calibrate",
                "--measure",
                "risk-neutral",
                "--market",
                curve,
                volatilities(1),
                "--set",
                "rates.model=cir++");
        assertRefused("--measure", "calibrate", "--measure", "neutral", "--market", curve);
        assertRefused("36", "scenarios", "--market", curve, volatilities(1), "--out", folder.resolve("real-world.csv"));
    }

    private static void assertRefused(String cause, Object... arguments) {
        Cli.Result result = Cli.run(arguments);
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    private Path volatilities(double level) {
        List<String> lines = new ArrayList<>(List.of("date,currency,kind,series,expiry,tenor,moneyness_pct,quote,vol"));
        for (int expiry : new int[] {1, 5, 10}) {
            for (int tenor : new int[] {2, 10}) {
                lines.add(TODAY.date() + ",EUR,swaption,," + expiry + "y," + tenor + "y,,normal-bp,"
                        + level * (80 - expiry - tenor));
            }
        }
        return TestFiles.write(folder.resolve("vols.csv"), lines);
    }
}
