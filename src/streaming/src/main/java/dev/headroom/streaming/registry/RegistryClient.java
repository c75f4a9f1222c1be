package dev.headroom.streaming.registry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.Waiting;
import dev.headroom.streaming.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A client of the Confluent Schema Registry's REST API.
 *
 * <p>Only the registry's own answer that it has no such schema blames a record. Any other fault is tried again, and
 * ends in a {@link ClusterException}, so that an outage never turns a good record into a dead letter.
 */
public final class RegistryClient implements Registry {
    private static final String CONTENT_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final int SCHEMA_NOT_FOUND = 40403;
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int TIMEOUT_MILLIS = 10_000;
    private static final int LARGEST_ANSWER_BYTES = 8 << 20;
    private static final long LONGEST_PAUSE_MILLIS = 1000;

    private record Answer(int status, JsonNode body) {}

    private final String url;
    private final RegistryCredentials credentials;
    private final Duration patience;
    private final Map<Integer, Schema> schemas = new ConcurrentHashMap<>();

    public RegistryClient(String url, RegistryCredentials credentials, Duration patience) {
        this.url = url.replaceAll("/+$", "");
        this.credentials = credentials;
        this.patience = patience;
    }

    /** Throws unless a schema registry answers at the URL and accepts the credentials. */
    public void check(Duration wait) {
        successful(call("/schemas/types", null, wait), "list its schema types");
    }

    @Override
    public int register(String subject, Schema schema) {
        String path = "/subjects/" + URLEncoder.encode(subject, StandardCharsets.UTF_8) + "/versions";
        Answer answer = call(path, Json.line(Map.of("schema", schema.toString())), patience);
        int id = successful(answer, "register the schema of " + subject)
                .path("id")
                .asInt();
        schemas.put(id, schema);
        return id;
    }

    @Override
    public Schema schema(int id) {
        Schema schema = schemas.get(id);
        if (schema == null) {
            schema = fetch(id);
            schemas.put(id, schema);
        }
        return schema;
    }

    private Schema fetch(int id) {
        BadInputException.require(id >= 0, "%d is not a schema id", id);
        Answer answer = call("/schemas/ids/" + id, null, patience);
        BadInputException.require(
                answer.body.path("error_code").asInt() != SCHEMA_NOT_FOUND, "schema id %d is not in the registry", id);
        String text = successful(answer, "give schema " + id).path("schema").asText();
        try {
            return new Schema.Parser().parse(text);
        } catch (RuntimeException e) {
            throw new BadInputException("schema id " + id + " is not a self-contained Avro schema", e);
        }
    }

    private JsonNode successful(Answer answer, String action) {
        if (answer.status == HttpURLConnection.HTTP_UNAUTHORIZED || answer.status == HttpURLConnection.HTTP_FORBIDDEN) {
            throw new ClusterException("the schema registry at " + url + " refused the credentials (HTTP "
                    + answer.status + "); set streaming.registry.user and streaming.registry.password, or"
                    + " streaming.registry.token");
        }
        if (answer.status != HttpURLConnection.HTTP_OK || !answer.body.isContainerNode()) {
            throw new ClusterException(
                    "the schema registry at " + url + " did not " + action + " (HTTP " + answer.status + "): "
                            + answer.body.path("message").asText("check that the URL is that of a schema registry"));
        }
        return answer.body;
    }

    private Answer call(String path, @Nullable String body, Duration wait) {
        long deadline = System.nanoTime() + wait.toNanos();
        for (long pause = 50; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            String fault;
            try {
                Answer answer = send(path, body);
                if (answer.status < HttpURLConnection.HTTP_INTERNAL_ERROR && answer.status != TOO_MANY_REQUESTS) {
                    return answer;
                }
                fault = "HTTP " + answer.status;
            } catch (IOException e) {
                fault = e.getClass().getSimpleName() + ": " + e.getMessage();
            }
            if (System.nanoTime() - deadline > 0) {
                throw new ClusterException("cannot reach the schema registry at " + url + " (" + fault
                        + "); start it, or correct --schema-registry-url");
            }
            Waiting.pause(Duration.ofMillis(pause));
        }
    }

    private Answer send(String path, @Nullable String body) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url + path).toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", CONTENT_TYPE + ", application/json");
        credentials.authorization().ifPresent(header -> connection.setRequestProperty("Authorization", header));
        if (body != null) {
            connection.setRequestProperty("Content-Type", CONTENT_TYPE);
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body.getBytes(StandardCharsets.UTF_8));
            }
        }
        int status = connection.getResponseCode();
        try (InputStream in = status < HttpURLConnection.HTTP_BAD_REQUEST
                ? connection.getInputStream()
                : connection.getErrorStream()) {
            String text = in == null ? "" : new String(in.readNBytes(LARGEST_ANSWER_BYTES), StandardCharsets.UTF_8);
            return new Answer(status, jsonOrNothing(text));
        }
    }

    /** A proxy in front of the registry may answer in HTML. */
    private static JsonNode jsonOrNothing(String text) {
        try {
            return Json.read(text, JsonNode.class);
        } catch (BadInputException e) {
            return Json.tree("");
        }
    }
}
