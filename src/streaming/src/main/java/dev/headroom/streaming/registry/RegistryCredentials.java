package dev.headroom.streaming.registry;

import dev.headroom.quant.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code streaming.registry}: a user and password for basic authentication, or a bearer token.
 *
 * @param tokenFile holds a bearer token, and is read for each request, so that it can be renewed
 * @param headers further headers of every request. A dot in a name stands for a hyphen, which no variable can spell
 */
public record RegistryCredentials(
        @Nullable String user,
        @Nullable String password,
        @Nullable String token,
        @Nullable String tokenFile,
        Map<String, String> headers) {
    public static final RegistryCredentials NONE = new RegistryCredentials(null, null, null, null, Map.of());

    private static final String TOKEN = "\\p{Graph}+";
    private static final int LONGEST_TOKEN = 64 << 10;

    public RegistryCredentials {
        BadInputException.require(
                (user == null) == (password == null)
                        && Stream.of(user, token, tokenFile)
                                        .filter(Objects::nonNull)
                                        .count()
                                <= 1,
                "give either streaming.registry.user and streaming.registry.password, or streaming.registry.token, or"
                        + " streaming.registry.tokenFile");
        BadInputException.require(
                token == null || token.matches(TOKEN),
                "streaming.registry.token must be printable ASCII without spaces");
        headers.forEach((name, value) -> BadInputException.require(
                name.matches("[\\w.-]+") && value.matches("\\p{Print}*"),
                "under streaming.registry.headers, a name must be letters, digits and hyphens, and a value printable"
                        + " ASCII"));
        headers = Map.copyOf(headers);
    }

    /** The headers of one request; throws if the token's file cannot be used at this moment. */
    Map<String, String> requestHeaders() throws IOException {
        Map<String, String> all = new TreeMap<>();
        headers.forEach((name, value) -> all.put(name.replace('.', '-'), value));
        if (user != null) {
            byte[] pair = (user + ":" + password).getBytes(StandardCharsets.UTF_8);
            all.put("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair));
        } else if (token != null || tokenFile != null) {
            all.put("Authorization", "Bearer " + (tokenFile == null ? token : tokenIn(tokenFile)));
        }
        return all;
    }

    /** Names no path, in case a token was given in its place. */
    private static String tokenIn(String file) throws IOException {
        String text;
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            text = new String(in.readNBytes(LONGEST_TOKEN), StandardCharsets.UTF_8).strip();
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException("streaming.registry.tokenFile cannot be read ("
                    + e.getClass().getSimpleName() + ")");
        }
        if (!text.matches(TOKEN)) {
            throw new IOException("streaming.registry.tokenFile must hold one token of printable ASCII without spaces");
        }
        return text;
    }

    @Override
    public String toString() {
        return equals(NONE) ? "none" : "[hidden]";
    }
}
