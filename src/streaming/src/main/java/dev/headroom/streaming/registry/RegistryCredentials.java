package dev.headroom.streaming.registry;

import dev.headroom.quant.BadInputException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The settings under {@code streaming.registry}: a user and password for basic authentication, or a bearer token. */
public record RegistryCredentials(
        @Nullable String user,
        @Nullable String password,
        @Nullable String token) {
    public static final RegistryCredentials NONE = new RegistryCredentials(null, null, null);

    public RegistryCredentials {
        BadInputException.require(
                (user == null) == (password == null) && (user == null || token == null),
                "give either streaming.registry.user and streaming.registry.password, or streaming.registry.token");
        BadInputException.require(
                token == null || token.matches("\\p{Graph}+"),
                "streaming.registry.token must be printable ASCII without spaces");
    }

    Optional<String> authorization() {
        if (user != null) {
            byte[] pair = (user + ":" + password).getBytes(StandardCharsets.UTF_8);
            return Optional.of("Basic " + Base64.getEncoder().encodeToString(pair));
        }
        return Optional.ofNullable(token).map(secret -> "Bearer " + secret);
    }

    @Override
    public String toString() {
        return authorization().isPresent() ? "[hidden]" : "none";
    }
}
