package dev.headroom.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.streaming.text.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddedRegistryTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String X = "{\"name\": \"x\", \"type\": \"int\"}";
    private static final String FIRST = schema(X);
    private static final String WITH_DEFAULT = schema(X + ", {\"name\": \"y\", \"type\": \"int\", \"default\": 0}");
    private static final String WITHOUT_DEFAULT = schema(X + ", {\"name\": \"y\", \"type\": \"int\"}");

    @TempDir
    Path data;

    private DataDirectory directory;
    private EmbeddedRegistry registry;

    @BeforeEach
    void start() throws IOException {
        directory = DataDirectory.open(data);
        registry = new EmbeddedRegistry(new Subjects(directory), 0);
    }

    @AfterEach
    void stop() {
        registry.close();
        directory.close();
    }

    @Test
    void oneSchemaHasOneIdHoweverItIsSpeltAndKeepsItAfterARestart() throws Exception {
        String respelt = Json.line(Map.of("schema", """
                {"fields": [{"type": {"type": "int"}, "name": "x"}], "name": "P", "namespace": "n", "type": "record"}"""));
        assertThat(ok("POST /subjects/a/versions", FIRST)).contains("\"id\":1,");
        assertThat(ok("POST /subjects/a/versions?normalize=true", respelt)).contains("\"id\":1,");
        assertThat(ok("POST /subjects/a/versions", WITH_DEFAULT)).contains("\"id\":2,");

        stop();
        start();

        assertThat(ok("POST /subjects/b%2Fc/versions", WITH_DEFAULT)).contains("\"id\":2,");
        assertThat(ok("GET /subjects", "")).isEqualTo("[\"a\",\"b/c\"]");
        assertThat(ok("GET /subjects/a/versions", "")).isEqualTo("[1,2]");
        assertThat(ok("GET /subjects/a/versions/latest", ""))
                .contains("\"subject\":\"a\"", "\"version\":2", "\"id\":2,");
        assertThat(ok("POST /subjects/a", respelt)).isEqualTo(ok("GET /subjects/a/versions/1", ""));
        assertThat(ok("GET /schemas/ids/2", "")).contains("\\\"default\\\":0");
        assertThat(ok("GET /schemas/types", "")).isEqualTo("[\"AVRO\"]");
    }

    @Test
    void anIncompatibleSchemaIsRefusedUntilTheSubjectAllowsIt() throws Exception {
        ok("POST /subjects/a/versions", FIRST);

        assertThat(ok("GET /config", "")).isEqualTo("{\"compatibilityLevel\":\"BACKWARD\"}");
        assertThat(ok("POST /compatibility/subjects/a/versions/1", WITH_DEFAULT))
                .contains("\"is_compatible\":true");
        assertThat(ok("POST /compatibility/subjects/a/versions", WITHOUT_DEFAULT))
                .contains("\"is_compatible\":false");
        assertThat(call("POST /subjects/a/versions", WITHOUT_DEFAULT).statusCode())
                .isEqualTo(409);

        assertThat(ok("PUT /config/a", "{\"compatibility\": \"FORWARD\"}")).contains("FORWARD");
        assertThat(ok("GET /config/a", "")).isEqualTo("{\"compatibilityLevel\":\"FORWARD\"}");
        assertThat(ok("POST /subjects/a/versions", WITHOUT_DEFAULT)).contains("\"id\":2,");
    }

    @Test
    void aTransitiveLevelLooksPastTheLatestVersion() throws Exception {
        ok("POST /subjects/a/versions", FIRST);
        ok("POST /subjects/a/versions", WITH_DEFAULT);
        assertThat(ok("POST /compatibility/subjects/a/versions", WITHOUT_DEFAULT))
                .contains("\"is_compatible\":true");

        ok("PUT /config", "{\"compatibility\": \"BACKWARD_TRANSITIVE\"}");

        assertThat(ok("POST /compatibility/subjects/a/versions", WITHOUT_DEFAULT))
                .contains("\"is_compatible\":false");
    }

    @Test
    void aSchemaMayReferToAnotherAndIsFoundByItsGuidAfterARestart() throws Exception {
        String outer = Json.line(Map.of(
                "schema",
                "{\"type\": \"record\", \"name\": \"n.Q\", \"fields\": [{\"name\": \"p\", \"type\": \"n.P\"}]}",
                "references",
                List.of(Map.of("name", "n.P", "subject", "a", "version", 1))));
        assertThat(call("POST /subjects/b/versions", outer).statusCode()).isEqualTo(422);
        ok("POST /subjects/a/versions", FIRST);

        String guid = Json.read(ok("POST /subjects/b/versions", outer), JsonNode.class)
                .path("guid")
                .asText();
        stop();
        start();

        assertThat(ok("GET /schemas/guids/" + guid, ""))
                .isEqualTo(ok("GET /schemas/ids/2", ""))
                .contains("\"references\":[{\"name\":\"n.P\",\"subject\":\"a\",\"version\":1}]");
        assertThat(ok("POST /subjects/b/versions", outer)).contains("\"id\":2,", "\"version\":1}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /subjects/nobody/versions |                          | 404 | 40401
            GET /subjects/a/versions/2    |                          | 404 | 40402
            GET /schemas/ids/99999999999  |                          | 404 | 40403
            POST /subjects/a              | {"schema": "\\"int\\""}  | 404 | 40403
            GET /config/a                 |                          | 404 | 40408
            POST /subjects/a/versions     | {"schema": "{"}          | 422 | 42201
            POST /subjects/a/versions     |                          | 422 | 42201
            GET /subjects/a/versions/zero |                          | 422 | 42202
            PUT /config                   | {"compatibility": "ANY"} | 422 | 42203
            DELETE /subjects/a            |                          | 404 | 404
            """)
    void errorsHaveConfluentsCodes(String route, String body, int status, int code) throws Exception {
        ok("POST /subjects/a/versions", FIRST);

        HttpResponse<String> response = call(route, body == null ? "" : body);

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(Json.read(response.body(), JsonNode.class).path("error_code").asInt())
                .isEqualTo(code);
    }

    private static String schema(String fields) {
        return Json.line(Map.of("schema", "{\"type\": \"record\", \"name\": \"n.P\", \"fields\": [" + fields + "]}"));
    }

    private String ok(String route, String body) throws Exception {
        HttpResponse<String> response = call(route, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("application/vnd.schemaregistry.v1+json");
        return response.body();
    }

    private HttpResponse<String> call(String route, String body) throws Exception {
        String[] words = route.split(" ", 2);
        HttpRequest request = HttpRequest.newBuilder(URI.create(registry.url() + words[1]))
                .method(words[0], HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    }
}
