package dev.headroom.streaming.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.http.Monitor;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.avro.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RegistryClientTest {
    private record Reply(int status, String body) {}

    private static final Reply INT_SCHEMA = new Reply(200, "{\"schema\": \"\\\"int\\\"\"}");
    private static final Reply NO_SUBJECT = new Reply(404, "{\"error_code\": 40401}");
    private static final SchemaId ID = SchemaId.of(4);
    private static final Reply DOWN = new Reply(503, "<html>Service unavailable</html>");

    private final List<String> authorizations = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aShortOutageIsRiddenOutAndTheSchemaIsThenCached() throws IOException {
        RegistryClient client = client(RegistryCredentials.NONE, 30_000, DOWN, new Reply(429, ""), INT_SCHEMA, DOWN);

        assertThat(client.schema(ID).getType()).isEqualTo(Schema.Type.INT);
        assertThat(client.schema(ID).getType()).isEqualTo(Schema.Type.INT);
        assertThat(authorizations).hasSize(3);
    }

    @Test
    void onlyTheRegistrysOwnWordBlamesARecord() throws IOException {
        RegistryClient client = client(
                RegistryCredentials.NONE,
                0,
                DOWN,
                new Reply(404, "<html>A proxy has no such page</html>"),
                new Reply(404, "{\"error_code\": 40403}"));

        assertThatThrownBy(() -> client.schema(ID)).isInstanceOf(ClusterException.class);
        assertThatThrownBy(() -> client.schema(ID)).isInstanceOf(ClusterException.class);
        assertThatThrownBy(() -> client.schema(ID)).isInstanceOf(BadInputException.class);
    }

    @Test
    void aPasswordIsSentAndItsRefusalDoesNotRepeatIt() throws IOException {
        RegistryClient client = client(
                new RegistryCredentials("risk", "s3cret", null, null, Map.of()),
                0,
                new Reply(401, "{\"message\": \"s3cret\"}"));

        assertThatThrownBy(() -> client.schema(ID))
                .isInstanceOf(ClusterException.class)
                .hasMessageContaining("refused the credentials")
                .hasMessageNotContaining("s3cret");
        assertThat(authorizations).containsExactly("Basic cmlzazpzM2NyZXQ=");
    }

    @Test
    void aTokenIsSentAndAnIncompatibleSchemaIsReportedInTheRegistrysWords() throws IOException {
        RegistryClient client = client(
                new RegistryCredentials(null, null, "abc", null, Map.of()),
                0,
                NO_SUBJECT,
                NO_SUBJECT,
                new Reply(409, "{\"message\": \"field x is gone\"}"));

        assertThatThrownBy(() -> client.register("t-value", Schema.create(Schema.Type.INT)))
                .hasMessageContainingAll("t-value", "field x is gone");
        assertThat(authorizations).containsOnly("Bearer abc");
    }

    private RegistryClient client(RegistryCredentials credentials, int patienceMillis, Reply... replies)
            throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            Reply reply = replies[authorizations.size()];
            authorizations.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
            Monitor.send(exchange, reply.status(), "application/json", reply.body());
        });
        server.start();
        String url = "http://localhost:" + server.getAddress().getPort() + "/";
        return new RegistryClient(url, credentials, Duration.ofMillis(patienceMillis), Duration.ZERO);
    }
}
