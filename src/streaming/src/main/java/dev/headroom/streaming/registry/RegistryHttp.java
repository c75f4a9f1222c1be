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
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Requests to a schema registry. One that meets an outage is tried again, and ends in a {@link ClusterException}. */
final class RegistryHttp {
    private static final String CONTENT_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int TIMEOUT_MILLIS = 10_000;
    private static final int LARGEST_ANSWER_BYTES = 8 << 20;
    private static final long LONGEST_PAUSE_MILLIS = 1000;

    record Answer(int status, JsonNode body) {
        /** The registry's own word, which a proxy's "not found" lacks. */
        boolean isError(int... codes) {
            return Arrays.stream(codes)
                    .anyMatch(code -> code == body.path("error_code").asInt());
        }

        boolean isOk() {
            return status == HttpURLConnection.HTTP_OK && body.isContainerNode();
        }

        boolean refusesCredentials() {
            return status == HttpURLConnection.HTTP_UNAUTHORIZED || status == HttpURLConnection.HTTP_FORBIDDEN;
        }
    }

    private final String url;
    private final RegistryCredentials credentials;

    RegistryHttp(String url, RegistryCredentials credentials) {
        this.url = url.replaceAll("/+$", "");
        this.credentials = credentials;
        try {
            credentials.requestHeaders();
        } catch (IOException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }

    /** The body of a good answer; {@code action} completes "did not ...". */
    JsonNode successful(Answer answer, String action) {
        if (answer.isOk()) {
            return answer.body;
        }
        throw new ClusterException(refusal(answer, action)
                + (answer.refusesCredentials()
                        ? "; set streaming.registry.user and streaming.registry.password, streaming.registry.token"
                                + " or streaming.registry.tokenFile"
                        : ""));
    }

    /** The registry's words are left out of a refusal of credentials, since they may repeat them. */
    String refusal(Answer answer, String action) {
        return answer.refusesCredentials()
                ? "the schema registry at " + url + " refused the credentials (HTTP " + answer.status
                        + ") when asked to " + action
                : "the schema registry at " + url + " did not " + action + " (HTTP " + answer.status + "): "
                        + answer.body.path("message").asText("check that the URL is that of a schema registry");
    }

    /** A GET, or with a body a POST. */
    Answer call(String path, @Nullable String body, Duration wait) {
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
        credentials.requestHeaders().forEach(connection::setRequestProperty);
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
