package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.embedded.TestCluster;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.text.Json;
import dev.headroom.testing.services.TestRuns;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Confluent's own client shares no code with Headroom, so it checks the shipped schemas and both wire formats. */
class PythonClientTest {
    private static final Path EXAMPLE = Path.of("../../examples/python-client");

    @Test
    void confluentsClientPublishesWithThePrefixAndWithAHeaderAndDecodesEachFigure(@TempDir Path dir) throws Exception {
        Path python = EXAMPLE.resolve("env/bin/python");
        assumeTrue(Files.exists(python), ".ci/run installs Confluent's Python client where there is micromamba");
        List<MarketSnapshot> market = TestRuns.RATES.subList(0, 41);
        Portfolio portfolio = TestRuns.bonds("fund", 3);
        StreamingSettings settings = TestCluster.settings().with("threads", 1);

        try (LivePipeline pipeline = new LivePipeline(settings, Settings.DEFAULTS.with("scenarios", 200))) {
            pipeline.publisher.portfolio(portfolio);
            pipeline.publisher.market(market.subList(0, 39));
            pipeline.awaitFigure(market.subList(0, 39), portfolio);
            for (int day = 39; day <= 40; day++) {
                Cli.Result result = ChildProcess.run(
                        dir,
                        Map.of(),
                        ChildProcess.words(
                                python,
                                EXAMPLE.resolve("client.py"),
                                "--bootstrap-server=" + settings.bootstrapServer(),
                                "--schema-registry-url=" + settings.schemaRegistryUrl(),
                                "--topic-prefix=" + settings.topicPrefix(),
                                day == 39 ? "--timeout=120" : "--id-in-header",
                                Files.writeString(dir.resolve("snapshot.json"), Json.line(market.get(day)))));

                JsonNode figure = result.json();
                Figure expected = pipeline.awaitFigure(market.subList(0, day + 1), portfolio);
                assertThat(figure.path("asOf").asText())
                        .isEqualTo(expected.asOf().toString());
                assertThat(figure.path("scr").asDouble()).isEqualTo(expected.scr());
            }
        }
    }
}
