package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.PortfolioFiles;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.quant.synthetic.DemoMarkets;
import dev.headroom.quant.synthetic.DemoPortfolios;
import dev.headroom.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifeInsurerTest {
    private static final Path MARKET = SharedData.projectRoot().resolve("examples/generated-market.csv");
    private static final Path INSURER = SharedData.projectRoot().resolve("examples/life-insurer.csv");

    @Test
    void theExampleFilesAreTheDemosMarketAndInsurer() {
        assertThat(PortfolioFiles.read(INSURER, InputSettings.DEFAULTS)
                        .portfolio()
                        .positions())
                .containsExactlyInAnyOrderElementsOf(
                        DemoPortfolios.lifeInsurer().positions());
        assertThat(MarketFiles.read(List.of(MARKET), InputSettings.DEFAULTS).snapshots())
                .isEqualTo(DemoMarket.snapshots());
    }

    @Test
    void theWiderExampleFilesAreTheDemosMarketsAndWholeInsurer() {
        assertThat(PortfolioFiles.read(INSURER.resolveSibling("whole-insurer.csv"), InputSettings.DEFAULTS, "EUR")
                        .portfolio()
                        .positions())
                .containsExactlyInAnyOrderElementsOf(
                        DemoPortfolios.wholeInsurer().positions());
        assertThat(MarketFiles.read(
                                List.of(
                                        MARKET,
                                        MARKET.resolveSibling("generated-abroad.csv"),
                                        MARKET.resolveSibling("generated-levels.csv")),
                                InputSettings.DEFAULTS)
                        .snapshots())
                .containsExactlyInAnyOrderElementsOf(DemoMarkets.snapshots());
    }

    @Test
    void theInsurerReplaysThroughKafkaWithTheDigitsOfScr(@TempDir Path out) throws IOException {
        Cli.Result replay = Cli.run(
                "replay",
                "--market",
                MARKET,
                "--portfolio",
                INSURER,
                "--scenarios",
                3000,
                "--from",
                "2023-06-01",
                "--to",
                "2023-06-09",
                "--out",
                out);
        Cli.Result scr = Cli.run(
                "scr",
                "--market",
                MARKET,
                "--portfolio",
                INSURER,
                "--scenarios",
                3000,
                "--as-of",
                "2023-06-09",
                "--json");

        assertThat(replay.status()).as(replay.err()).isZero();
        assertThat(Files.readAllLines(out.resolve("scr.jsonl")))
                .hasSize(2)
                .endsWith(scr.out().strip());
        assertThat(scr.out()).contains("\"with-profit\"", "\"liability\"");
    }
}
