package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** {@code headroom up} in a process of its own, on any free ports. */
public final class RunningUp implements AutoCloseable {
    private final Child child;
    private final String url;
    private final String bootstrapServer;
    private final String schemaRegistryUrl;

    public RunningUp(Path data, Path log, String... more) {
        List<String> arguments = new ArrayList<>(
                List.of("up", "--data-dir=" + data, "--port=0", "--broker-port=0", "--registry-port=0"));
        arguments.addAll(List.of(more));
        child = new Child(log, Headroom.class, arguments);
        child.awaitLog("Ctrl-C");
        url = logged("is up on (\\S+),");
        bootstrapServer = logged("--bootstrap-server (\\S+)");
        schemaRegistryUrl = logged("--schema-registry-url (\\S+)");
    }

    public StreamingSettings settings() {
        return StreamingSettings.DEFAULTS.with(
                Map.of("bootstrapServer", bootstrapServer, "schemaRegistryUrl", schemaRegistryUrl));
    }

    public void publish(Object... arguments) {
        List<Object> words = new ArrayList<>(
                List.of("publish", "--bootstrap-server", bootstrapServer, "--schema-registry-url", schemaRegistryUrl));
        words.addAll(List.of(arguments));
        Cli.Result result = Cli.run(words.toArray());
        assertThat(result.status()).as(result.err()).isZero();
    }

    /** The answer of a route, whose body the caller closes. */
    public HttpResponse<InputStream> open(String route) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(url + route)).build(),
                        HttpResponse.BodyHandlers.ofInputStream());
    }

    public String get(String route) throws IOException, InterruptedException {
        try (InputStream body = open(route).body()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    public JsonNode json(String route) throws IOException, InterruptedException {
        return Json.read(get(route), JsonNode.class);
    }

    /** Waits until this many portfolios have their latest figure on the date. */
    public void awaitFigures(String asOf, int portfolios) {
        await().pollInterval(Duration.ofMillis(250))
                .atMost(LivePipeline.PATIENCE)
                .untilAsserted(() -> assertThat(json("/api/scr"))
                        .as(child.log())
                        .filteredOn(figure -> figure.path("asOf").asText().equals(asOf))
                        .hasSize(portfolios));
    }

    @Override
    public void close() {
        try (child) {
            child.stop();
        }
    }

    private String logged(String pattern) {
        return Pattern.compile(pattern)
                .matcher(child.log())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
