package dev.headroom.streaming.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class WriteGateTest {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private final Cluster cluster = Cluster.offline(StreamingSettings.DEFAULTS);
    private final List<String> taken = new CopyOnWriteArrayList<>();

    private Monitor start(HttpSettings settings) {
        WriteRoute route = new WriteRoute("PUT", "/things/", write -> {
            BadInputException.require(write.body().length > 0, "the body is empty");
            taken.add(write.name());
            return new WriteRoute.Reply(200, write.body().length);
        });
        return Monitor.start(cluster, settings, 0, Map.of(), List.of(route));
    }

    private static HttpResponse<String> put(Monitor monitor, int bytes, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(monitor.url() + "/things/a%20b"))
                .PUT(HttpRequest.BodyPublishers.ofByteArray(new byte[bytes]));
        return HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void onLoopbackOnlyThePagesOwnOriginMayWrite() throws Exception {
        try (Monitor monitor = start(HttpSettings.DEFAULTS)) {
            for (String origin : List.of("https://other.example", "null", "http://127.0.0.1:1")) {
                assertThat(put(monitor, 1, "Origin", origin).statusCode())
                        .as(origin)
                        .isEqualTo(403);
            }
            assertThat(taken).isEmpty();
            assertThat(put(monitor, 1, "Origin", monitor.url()).statusCode()).isEqualTo(200);
            assertThat(taken).containsExactly("a b");
            assertThat(put(monitor, 0).body()).isEqualTo("{\"error\":\"the body is empty\"}");
        }
    }

    @Test
    void aWriteNeedsTheTokenOrTheWriteTokenInItsPlace() throws Exception {
        try (Monitor monitor = start(new HttpSettings("127.0.0.1", "reader", null, 10, 10))) {
            assertThat(put(monitor, 1).statusCode()).isEqualTo(401);
            assertThat(put(monitor, 1, "Authorization", "Bearer reader").statusCode())
                    .isEqualTo(200);
        }
        HttpSettings both = new HttpSettings("127.0.0.1", "reader", "writer", 10, 10);
        try (Monitor monitor = start(both)) {
            assertThat(put(monitor, 1, "Authorization", "Bearer reader").statusCode())
                    .isEqualTo(401);
            assertThat(put(monitor, 1, "Authorization", "Bearer writer").statusCode())
                    .isEqualTo(200);
        }
        assertThat(taken).hasSize(2);
        assertThat(both.toString()).doesNotContain("reader", "writer");
    }

    @Test
    void tooLargeABodyAndTooManyWritesAreTurnedAway() throws Exception {
        try (Monitor monitor = start(new HttpSettings("127.0.0.1", null, null, 100, 3))) {
            assertThat(put(monitor, 100).statusCode()).isEqualTo(200);
            assertThat(put(monitor, 101).statusCode()).isEqualTo(413);
            assertThat(put(monitor, 3_000_000).statusCode()).isEqualTo(413);
            HttpResponse<String> fourth = put(monitor, 1);
            assertThat(fourth.statusCode()).isEqualTo(429);
            assertThat(fourth.headers().firstValue("Retry-After")).isPresent();
            assertThat(taken).hasSize(1);
        }
    }

    @Test
    void aWriteStopsCountingAfterAMinute() {
        AtomicLong seconds = new AtomicLong();
        WriteGate gate = new WriteGate(
                new HttpSettings("127.0.0.1", null, null, 100, 1), () -> TimeUnit.SECONDS.toNanos(seconds.get()));
        assertThat(gate.admit()).isZero();
        seconds.set(45);
        assertThat(gate.admit()).isEqualTo(15);
        seconds.set(60);
        assertThat(gate.admit()).isZero();
    }
}
