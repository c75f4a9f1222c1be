package dev.headroom.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.Cli;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.quant.synthetic.DemoPortfolios;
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
                .hasSize((int) weeks * DemoPortfolios.all().size())
                .allMatch(line -> line.contains("SCR"));
    }
}
