package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.app.embedded.TestCluster;
import dev.headroom.app.options.Configuration;
import dev.headroom.app.options.Environment;
import dev.headroom.app.pipeline.Services;
import dev.headroom.dashboard.Dashboard;
import dev.headroom.quant.synthetic.DemoMarket;
import dev.headroom.quant.synthetic.DemoPortfolios;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Publisher;
import dev.headroom.streaming.http.HttpSettings;
import dev.headroom.streaming.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** What can be checked of the containers without running them: that they ask only for what Headroom has. */
class DeploymentFilesTest {
    @Test
    void theComposeFilesCommandsAndVariablesAreHeadrooms() throws IOException {
        String compose = read("docker-compose.yml");
        Map<String, String> variables = new TreeMap<>();
        matches("(HEADROOM_\\w+): \"?([^\"\\s]+)", compose)
                .forEach(line -> variables.put(line.group(1), line.group(2)));

        Configuration configuration = Configuration.of(Environment.settings(variables, Configuration.keys()));

        assertThat(configuration.streaming().bootstrapServer()).isEqualTo("kafka:19092");
        assertThat(configuration.streaming().schemaRegistryUrl()).isEqualTo("http://schema-registry:8081");
        assertThat(configuration.http().host()).isEqualTo("0.0.0.0");
        assertThat(matches("command: (.*)", compose)
                        .map(line -> new CommandLine(Headroom.class)
                                .parseArgs(line.group(1).split(" ", -1)))
                        .map(parsed -> parsed.subcommand().commandSpec().name()))
                .containsExactly("calibrator", "simulator", "capital", "dashboard");
        assertThat(compose).contains(TestCluster.KAFKA_IMAGE, TestCluster.REGISTRY_IMAGE);
        assertThat(compose)
                .as("one service builds the image")
                .containsOnlyOnce("\n    build: .")
                .doesNotContain("\n  build:");
    }

    @Test
    void everyMetricOnTheGrafanaDashboardIsServed() throws IOException {
        JsonNode panels = Json.read(read("deploy/grafana/dashboards/headroom.json"), JsonNode.class);
        List<String> metrics = matches("(headroom|jvm)_\\w+", String.join(" ", panels.findValuesAsText("expr")))
                .map(name -> "\n" + name.group())
                .toList();
        assertThat(metrics).isNotEmpty();

        try (Cluster cluster = Cluster.connect(TestCluster.settings());
                Services services =
                        Services.start(cluster, Configuration.of(Map.of("scenarios", "200")), Services.ALL);
                Dashboard dashboard = Dashboard.start(cluster, HttpSettings.DEFAULTS, 0, "");
                Publisher publisher = new Publisher(cluster)) {
            publisher.portfolio(DemoPortfolios.all().get(0));
            publisher.market(DemoMarket.snapshots().subList(0, 40));
            services.awaitRunning();
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(metrics)
                            .filteredOn(name -> !cluster.scrape().contains(name))
                            .isEmpty());
            assertThat(cluster.scrape().lines().filter(line -> line.startsWith("# HELP ")))
                    .isNotEmpty()
                    .allMatch(line -> line.matches("# HELP \\w+ \\S.*"));
        }
    }

    @Test
    void everyStreamingAndHttpSettingIsDocumented() throws IOException {
        assertThat(read("docs/deployment.md"))
                .contains(Configuration.keys().stream()
                        .filter(key -> key.startsWith("streaming.") || key.startsWith("http."))
                        .map(key -> "`" + key)
                        .toList());
    }

    private static String read(String file) throws IOException {
        return Files.readString(Path.of("../..", file));
    }

    private static Stream<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results();
    }
}
