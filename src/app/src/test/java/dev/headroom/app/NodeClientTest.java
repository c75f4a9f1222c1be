package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.embedded.TestCluster;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.pipeline.Services;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.quant.synthetic.DemoPortfolios;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Publisher;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.text.Json;
import dev.headroom.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example client shares no code with Headroom, so it checks the wire format and the registry's API. */
class NodeClientTest {
    private static final Path ROOT = Path.of("../..");

    @Test
    void kafkajsPublishesASnapshotAndDecodesItsFigure(@TempDir Path dir) throws Exception {
        Path node = Tools.require("node");
        Tools.require(Files.exists(ROOT.resolve("node_modules/kafkajs")), "npm ci has not been run");
        List<MarketSnapshot> market = DemoMarket.snapshots().subList(0, 40);
        MarketSnapshot latest = market.get(39);
        Portfolio portfolio = DemoPortfolios.all().get(0);
        Configuration configuration = Configuration.of(Map.of("scenarios", "1000"));
        StreamingSettings settings = TestCluster.settings();
        List<String> client = ChildProcess.words(
                node,
                ROOT.resolve("examples/node-client/client.js"),
                "--bootstrap-server=" + settings.bootstrapServer(),
                "--schema-registry-url=" + settings.schemaRegistryUrl(),
                "--topic-prefix=" + settings.topicPrefix(),
                Files.writeString(dir.resolve("snapshot.json"), Json.line(latest)));

        Cli.Result result;
        try (Cluster cluster = Cluster.connect(settings);
                Services services = Services.start(cluster, configuration, Services.ALL);
                Publisher publisher = new Publisher(cluster)) {
            publisher.portfolio(portfolio);
            publisher.market(market.subList(0, 39));
            publisher.flush();
            services.awaitRunning();
            result = ChildProcess.run(dir, Map.of(), client);
        }

        assertThat(result.status()).as(result.err()).isZero();
        MarketHistory history = MarketHistory.of(market, configuration.model().section(CurveSettings.class));
        Figure expected = Engine.figure(
                new Calibrator(configuration.model())
                        .calibrate(history, latest.date(), NamedValues.EMPTY)
                        .parameters(),
                portfolio);
        JsonNode figure = Json.read(result.out(), JsonNode.class);
        assertThat(figure.path("asOf").asText()).isEqualTo(latest.date().toString());
        assertThat(figure.path("scr").asDouble()).isEqualTo(expected.scr());
        assertThat(figure.at("/trace/parameters").asText())
                .isEqualTo(expected.trace().parameters());
    }
}
