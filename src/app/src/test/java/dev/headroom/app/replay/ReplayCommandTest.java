package dev.headroom.app.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.Cli;
import dev.headroom.app.LivePipeline;
import dev.headroom.app.TestFiles;
import dev.headroom.app.embedded.TestCluster;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.text.Json;
import dev.headroom.testing.services.TestRuns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
    private static final List<MarketSnapshot> EUR = DemoMarket.snapshots().subList(0, 40);

    @TempDir
    Path directory;

    @Test
    void severalMarketsAndPortfoliosGiveTheDigitsOfScrAndSayWhatWasSkipped() throws IOException {
        List<MarketSnapshot> snapshots = new ArrayList<>(EUR);
        TestRuns.RATES
                .subList(2, 40)
                .forEach(day -> snapshots.add(new MarketSnapshot("USD", day.date(), day.quotes())));
        Path market = TestFiles.market(directory.resolve("market.csv"), snapshots);
        Path credit = portfolio("credit", "C,bond,Acme,BBB,EUR,1000000,4,1,7y");
        Path dollars = portfolio("dollars", "G,bond,Treasury,GOV,USD,1000000,2,2,10y");
        Path out = directory.resolve("out");

        Cli.Result result = Cli.run(
                "replay", "--market", market, "--portfolio", dollars, credit, "--scenarios", 2_500, "--out", out);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).contains("skipped EUR on 35 dates from 2015-01-31", "needs 36");
        List<String> lines = Files.readAllLines(out.resolve("scr.jsonl"));
        assertThat(lines).hasSize(5 + 3);
        for (String line : lines) {
            Figure figure = Json.read(line, Figure.class);
            Path file = figure.portfolio().equals("credit") ? credit : dollars;
            Cli.Result alone = Cli.run(
                    "scr",
                    "--market",
                    market,
                    "--portfolio",
                    file,
                    "--scenarios",
                    2_500,
                    "--as-of",
                    figure.asOf(),
                    "--json");
            assertThat(alone.out()).isEqualTo(line + "\n");
        }
        assertThat(Files.readAllLines(out.resolve("scr.csv"))).hasSize(1 + lines.size());
        assertThat(Files.readAllLines(out.resolve("parameters.jsonl"))).hasSameSizeAs(lines);
        assertThat(Files.readAllLines(out.resolve("rolling.jsonl"))).hasSameSizeAs(lines);
    }

    @Test
    void aPortfolioThatIsRefusedOnEveryDateEndsTheReplayWithItsCauseAndNoFiles() {
        Cli.Result result = replayOn(TestCluster.settings(), portfolio("credit", "C,bond,Acme,BBB,EUR,1000000,4,1,7y"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("skipped credit on 5 dates", "no figure could be computed for credit");
        assertThat(directory.resolve("out")).isEmptyDirectory();
    }

    @Test
    void aReplayLeavesALivePipelineOnTheSameClusterAloneAndCleansUpAfterItself() throws Exception {
        StreamingSettings streaming = TestCluster.settings();
        Portfolio fund = TestRuns.bonds("fund", 3);
        Path sameName = portfolio("fund", "G,bond,Bund,GOV,EUR,1000000,2,1,10y");
        try (LivePipeline live = new LivePipeline(streaming, Settings.DEFAULTS.with("scenarios", 500))) {
            live.publisher.portfolio(fund);
            live.publisher.market(TestRuns.RATES.subList(0, 50));
            Figure before = live.awaitFigure(TestRuns.RATES.subList(0, 50), fund);

            Cli.Result apart = replayOn(streaming, sameName);
            Cli.Result intruding = replayOn(streaming, sameName, "--no-services");

            live.publisher.market(TestRuns.RATES.subList(50, 51));
            Figure after = live.awaitFigure(TestRuns.RATES.subList(0, 51), fund);
            assertThat(apart.status()).as(apart.err()).isZero();
            assertThat(intruding.status()).isEqualTo(2);
            assertThat(intruding.err()).contains("hold other data");
            assertThat(live.figures).containsExactly(before, after);
            assertThat(live.cluster.admin().listTopics().names().get())
                    .noneMatch(name -> name.startsWith(streaming.topicPrefix() + "replay"));
        }
    }

    private Cli.Result replayOn(StreamingSettings cluster, Path portfolio, String... more) {
        Path market = TestFiles.market(directory.resolve("rates.csv"), TestRuns.RATES.subList(0, 40));
        Stream<Object> arguments = Stream.of(
                "replay",
                "--market=" + market,
                "--portfolio=" + portfolio,
                "--scenarios=500",
                "--out=" + directory.resolve("out"),
                "--bootstrap-server=" + cluster.bootstrapServer(),
                "--schema-registry-url=" + cluster.schemaRegistryUrl(),
                "--set=streaming.topicPrefix=" + cluster.topicPrefix(),
                "--set=streaming.stateDir=" + directory.resolve("state"));
        return Cli.run(Stream.concat(arguments, Stream.of(more)).toArray());
    }

    private Path portfolio(String id, String row) {
        return TestFiles.portfolio(directory.resolve(id + ".csv"), row);
    }
}
