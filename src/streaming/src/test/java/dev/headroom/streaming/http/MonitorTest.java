package dev.headroom.streaming.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonitorTest {
    private static final HttpSettings GUARDED = settings("127.0.0.1", "s3cret");

    private final Cluster cluster = Cluster.offline(StreamingSettings.DEFAULTS);

    @Test
    void metricsAndHealthAreServedToWhoeverHasTheToken() throws Exception {
        cluster.metrics().counter("headroom.things").increment();
        try (Monitor monitor = Monitor.start(cluster, GUARDED, 0, Map.of())) {
            assertThat(get(monitor, "/metrics", "s3cret").body()).contains("headroom_things_total 1.0");
            assertThat(get(monitor, "/health", "s3cret").body()).isEqualTo("{\"status\":\"up\",\"problems\":[]}");

            cluster.health().watch("capital", () -> Optional.of("stopped"));
            HttpResponse<String> down = get(monitor, "/health", "s3cret");
            assertThat(down.statusCode()).isEqualTo(503);
            assertThat(down.body()).contains("capital: stopped");

            HttpResponse<String> refused = get(monitor, "/metrics", "guess");
            assertThat(refused.statusCode()).isEqualTo(401);
            assertThat(refused.headers().firstValue("WWW-Authenticate")).isPresent();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "risk.example", "127.0.0.1.example"})
    void anyAddressButLoopbackNeedsAToken(String host) {
        assertThatThrownBy(() -> settings(host, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("HEADROOM_HTTP_TOKEN");
        assertThat(settings(host, "s3cret").toString()).doesNotContain("s3cret");
    }

    @ParameterizedTest
    @CsvSource({
        "Bearer s3cret, true",
        "basic cmlzazpzM2NyZXQ=, true",
        "Bearer s3cre, false",
        "Basic s3cret, false",
        "Basic !, false",
        "s3cret, false",
        ", false"
    })
    void theTokenIsABearerTokenOrAPassword(String authorization, boolean passes) {
        assertThat(GUARDED.refusal("risk.example", authorization).isEmpty()).isEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource({"localhost:8080, true", "127.0.0.1, true", "[::1]:8080, true", "localhost.example:8080, false"})
    void withoutATokenOnlyALocalNameIsAnswered(String host, boolean passes) {
        assertThat(HttpSettings.DEFAULTS.refusal(host, null).isEmpty()).isEqualTo(passes);
    }

    private static HttpResponse<String> get(Monitor monitor, String path, String token) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(monitor.url() + path))
                .header("Authorization", "Bearer " + token)
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }

    private static HttpSettings settings(String host, @Nullable String token) {
        return new HttpSettings(host, token, null, 1000, 10);
    }
}
