package dev.headroom.app.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headroom.app.Cli;
import dev.headroom.app.LivePipeline;
import dev.headroom.app.TestFiles;
import dev.headroom.app.embedded.EmbeddedCluster;
import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.Subscription;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.events.SolvencyOutcome;
import dev.headroom.streaming.text.Json;
import dev.headroom.streaming.topics.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The position on a real broker. */
class SolvencyStreamTest {
    private static final List<String> MODEL = List.of("--scenarios=1000", "--set=solvency.curves.EUR.va=0.002");

    @TempDir
    static Path directory;

    private static EmbeddedCluster embedded;
    private static Path undertaking;

    @BeforeAll
    static void start() throws IOException {
        embedded = EmbeddedCluster.temporary();
        TestFiles.market(directory.resolve("market.csv"), DemoMarket.snapshots());
        TestFiles.portfolio(
                directory.resolve("assets.csv"),
                "G,bond,Bund,GOV,EUR,3000000,2,1,10y",
                "B,bond,Bolt,BBB,EUR,2000000,5,2,7y");
        TestFiles.portfolio(directory.resolve("annuities.csv"), "L,liability,,GOV,EUR,4000000,0,0,9y");
        Files.writeString(
                directory.resolve("flows.csv"), "year,base,longevity\n0.5,200000,210000\n40,900000,1100000\n");
        undertaking = Files.writeString(directory.resolve("u.yaml"), """
                name: Annuities
                currency: EUR
                market: market.csv
                portfolios: [assets.csv, annuities.csv]
                counterparties: [{name: Re, kind: reinsurance, solvencyRatio: 1.6, value: 10000}]
                life: {cashFlows: flows.csv}
                health: {nslt: {segments: {medical: {premium: 10000}}}}
                riskMargin: {runOff: cash-flows}
                mcr: {absoluteFloor: 1000}
                """);
    }

    @AfterAll
    static void stop() {
        embedded.close();
    }

    @Test
    void aReplayHasTheDigitsOfTheCommand() throws IOException {
        LocalDate last = DemoMarket.CRISIS.plusWeeks(2);
        run(
                "replay",
                flags("replay."),
                "--undertaking",
                undertaking,
                "--from",
                DemoMarket.CRISIS,
                "--to",
                last,
                "--out",
                directory.resolve("out"));

        List<String> lines = Files.readAllLines(directory.resolve("out/solvency.jsonl"));
        ObjectNode streamed = Json.read(lines.get(2), ObjectNode.class);
        assertThat(lines).hasSize(3);
        assertThat(streamed.at("/change/since").asText())
                .isEqualTo(last.minusWeeks(1).toString());
        assertThat(streamed.at("/internalModel/current/scr").asDouble()).isPositive();
        assertThat((JsonNode) streamed.putNull("change"))
                .isEqualTo(run("solvency", List.of(), "--undertaking", undertaking, "--as-of", last, "--json")
                        .json());
        assertThat(Files.readAllLines(directory.resolve("out/solvency.csv"))).hasSize(1 + 3 * 4);
    }

    @Test
    void aTickATradeAndAWithdrawalReachThePosition() {
        List<MarketSnapshot> market = DemoMarket.snapshots().stream()
                .filter(day -> !day.date().isAfter(DemoMarket.CRISIS))
                .toList();
        List<SolvencyPosition> positions = new ArrayList<>();
        List<SolvencyOutcome> outcomes = new ArrayList<>();
        List<Alert> alerts = new ArrayList<>();
        StreamingSettings streaming =
                embedded.settings(StreamingSettings.DEFAULTS.with(Map.of("topicPrefix", "live.")));
        try (LivePipeline pipeline = new LivePipeline(streaming, Settings.DEFAULTS.with("scenarios", 1000));
                Subscription results = new Subscription(pipeline.cluster)
                        .on(Topics.SOLVENCY, positions::add)
                        .on(Topics.SOLVENCY_OUTCOMES, outcomes::add)
                        .on(Topics.ALERTS, alerts::add)) {
            Consumer<BooleanSupplier> until = condition -> {
                pipeline.publisher.flush();
                await().pollInSameThread().atMost(Duration.ofMinutes(3)).until(() -> {
                    results.poll();
                    return condition.getAsBoolean();
                });
            };
            run("publish", flags("live."), "--undertaking", undertaking);
            until.accept(() ->
                    outcomes.stream().anyMatch(outcome -> outcome.refusal().contains("no EUR market")));

            pipeline.publisher.market(market.subList(0, market.size() - 1));
            until.accept(() -> positions.size() == 1);
            pipeline.publisher.snapshot(market.get(market.size() - 1), SnapshotEvent.Mode.LIVE);
            until.accept(() -> positions.size() == 2);
            assertThat(positions.get(1).change().from())
                    .isEqualTo(positions.get(0).inForce().scrRatio());

            pipeline.publisher.portfolio(new Portfolio("assets", "EUR", List.of(Position.cash("C", "EUR", 3.5e6))));
            until.accept(() -> positions.size() == 3
                    && alerts.stream().anyMatch(alert -> alert.limit().equals("mcr-ratio") && alert.breached()));
            assertThat(positions.get(2).change().since())
                    .isEqualTo(positions.get(0).date());

            pipeline.publisher.withdraw("annuities");
            outcomes.clear();
            until.accept(() -> outcomes.stream()
                    .anyMatch(outcome -> outcome.refusal().contains("annuities has not been published")));
            assertThat(positions).hasSize(3);
        }
    }

    private static List<String> flags(String prefix) {
        StreamingSettings cluster = embedded.settings(StreamingSettings.DEFAULTS);
        return List.of(
                "--bootstrap-server=" + cluster.bootstrapServer(),
                "--schema-registry-url=" + cluster.schemaRegistryUrl(),
                "--set=streaming.topicPrefix=" + prefix,
                "--set=streaming.stateDir=" + directory.resolve("state"));
    }

    private static Cli.Result run(String command, List<String> flags, Object... more) {
        Cli.Result result = Cli.run(Stream.of(List.of(command), MODEL, flags, List.of(more))
                .flatMap(List::stream)
                .toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }
}
