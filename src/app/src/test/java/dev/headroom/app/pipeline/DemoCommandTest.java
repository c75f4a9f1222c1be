package dev.headroom.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.Cli;
import dev.headroom.app.solvency.SolvencyText;
import dev.headroom.quant.capital.solvency.Solvency;
import dev.headroom.quant.capital.solvency.SolvencyMarket;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.Pricers;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.quant.synthetic.DemoMarkets;
import dev.headroom.quant.synthetic.DemoPortfolios;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DemoCommandTest {
    @Test
    void theDemoSaysThatItsMarketIsGeneratedAndPrintsEveryWeeksFigures() {
        long weeks = DemoMarket.snapshots().stream()
                .filter(snapshot -> !snapshot.date().isBefore(DemoMarket.WEEKLY_FROM))
                .count();

        Cli.Result result = Cli.run("demo", "--until-done", "--port", 0, "--scenarios", 1_000);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).contains("generated").doesNotContain("no figure");
        assertThat(result.out().lines())
                .hasSize((int) weeks * (DemoPortfolios.all().size() + 1))
                .allMatch(line -> line.contains("SCR"));

        SolvencyPosition calm = position(DemoMarket.CRISIS.minusWeeks(1));
        SolvencyPosition stressed = position(DemoMarket.CRISIS.plusWeeks(8));
        assertThat(result.out().lines()).contains(SolvencyText.line(calm), SolvencyText.line(stressed));
        assertThat(calm.inForce().scrRatio()).isGreaterThan(1.5);
        assertThat(stressed.inForce().scrRatio()).isBetween(1.0, 1.5);
    }

    private static SolvencyPosition position(LocalDate date) {
        Settings settings = Settings.DEFAULTS.with("scenarios", 1_000);
        Undertaking undertaking = DemoUndertaking.lifeInsurer();
        Portfolio book = undertaking.book(List.of(DemoPortfolios.wholeInsurer()));
        List<MarketHistory> markets =
                DemoMarkets.snapshots().stream()
                        .collect(Collectors.groupingBy(MarketSnapshot::currency))
                        .values()
                        .stream()
                        .map(own -> MarketHistory.of(own, settings.section(CurveSettings.class)))
                        .toList();
        Scope scope = Pricers.scope(book);
        return Solvency.position(
                undertaking, book, SolvencyMarket.of(scope, new Calibrator(settings).markets(scope, markets, date)));
    }
}
