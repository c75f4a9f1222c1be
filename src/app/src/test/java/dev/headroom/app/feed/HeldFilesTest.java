package dev.headroom.app.feed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.Cli;
import dev.headroom.app.TestFiles;
import dev.headroom.app.embedded.TestCluster;
import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.market.MarketFiles;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.hold.HoldSettings;
import dev.headroom.quant.market.hold.QuoteLedger;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.text.Json;
import dev.headroom.testing.SharedData;
import dev.headroom.testing.services.TestRuns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The holding rule, as the commands that read files apply it. */
class HeldFilesTest {
    private static final List<MarketSnapshot> GOOD = TestRuns.RATES.subList(0, 40);

    @TempDir
    Path directory;

    @Test
    void scrValuesTheLastGoodDateWithAWarningUntilTheDateIsConfirmed() {
        MarketSnapshot slip = Ticks.shifted(TestRuns.RATES.get(40), 20);
        JsonNode clean = scr(GOOD).json();

        Cli.Result held = scr(Ticks.after(GOOD, slip));

        assertThat(held.json().get("scr")).isEqualTo(clean.get("scr"));
        assertThat(held.json().get("trace")).isEqualTo(clean.get("trace"));
        assertThat(held.json().get("warnings").toString()).contains("EUR/" + slip.date() + "/risk-free/");
        assertThat(held.err()).contains("is held", "market.confirmed=EUR/" + slip.date());
        assertThat(scr(Ticks.after(GOOD, slip), "--set=market.confirmed=EUR/" + slip.date())
                        .json()
                        .get("asOf")
                        .asText())
                .isEqualTo(slip.date().toString());
    }

    @Test
    void aLaterDateThatBearsOutACrashChangesNothingUpToTheCrash() {
        MarketSnapshot crash = Ticks.shifted(TestRuns.RATES.get(40), 5);
        List<MarketSnapshot> both = Ticks.after(GOOD, crash, Ticks.shifted(TestRuns.RATES.get(41), 5));

        assertThat(scr(both, "--as-of=" + crash.date()).json())
                .isEqualTo(scr(Ticks.after(GOOD, crash)).json());
        assertThat(scr(both).json().get("scr"))
                .isEqualTo(scr(both, "--set=market.hold=false").json().get("scr"));
    }

    @Test
    void aReplayHoldsWhatScrHolds() throws IOException {
        List<MarketSnapshot> later = TestRuns.RATES.subList(40, 44);
        List<MarketSnapshot> market = Ticks.after(
                GOOD,
                Ticks.shifted(later.get(0), 20),
                later.get(1),
                Ticks.shifted(later.get(2), 5),
                Ticks.shifted(later.get(3), 5));
        List<JsonNode> expected = Stream.of(later.get(1), later.get(3))
                .map(day -> scr(market, "--as-of=" + day.date()).json())
                .toList();
        StreamingSettings cluster = TestCluster.settings();

        Cli.Result replay = Cli.run(
                "replay",
                "--scenarios=512",
                "--market",
                directory.resolve("market.csv"),
                "--portfolio",
                directory.resolve("book.csv"),
                "--from",
                later.get(0).date(),
                "--out",
                directory,
                "--bootstrap-server",
                cluster.bootstrapServer(),
                "--schema-registry-url",
                cluster.schemaRegistryUrl());

        assertThat(replay.status()).as(replay.err()).isZero();
        assertThat(replay.err())
                .contains(later.get(0).date() + " is left out", later.get(2).date() + " was held until");
        assertThat(Files.readAllLines(directory.resolve("scr.jsonl")))
                .map(line -> Json.read(line, JsonNode.class))
                .isEqualTo(expected);
    }

    @Test
    void noDateOfARealMarketIsHeld() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(SharedData.file("data/markets"))) {
            files = all.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList();
        }
        Map<String, List<MarketSnapshot>> markets = MarketFiles.read(files, InputSettings.DEFAULTS).snapshots().stream()
                .collect(Collectors.groupingBy(MarketSnapshot::currency));

        assertThat(markets).containsKeys("EUR", "GBP", "USD", "AUD");
        markets.values()
                .forEach(market -> assertThat(QuoteLedger.of(market, CurveSettings.DEFAULTS, HoldSettings.DEFAULTS)
                                .ticks())
                        .isEmpty());
    }

    private Cli.Result scr(List<MarketSnapshot> market, String... flags) {
        List<Object> arguments = new ArrayList<>(List.of(
                "scr",
                "--json",
                "--scenarios=512",
                "--market",
                TestFiles.market(directory.resolve("market.csv"), market),
                "--portfolio",
                TestFiles.portfolio(directory.resolve("book.csv"), "G,bond,Bund,GOV,EUR,3000000,2,1,10y")));
        arguments.addAll(List.of(flags));
        return Cli.run(arguments.toArray());
    }
}
