package dev.headroom.streaming.http;

import dev.headroom.quant.BadInputException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code http}, and the one rule on who may use an HTTP port.
 *
 * @param host the address to listen on; any but a loopback one needs a token
 * @param token what every request must then carry, as a bearer token or as the password of any user
 */
public record HttpSettings(String host, @Nullable String token) {
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|::1|\\[::1]", Pattern.CASE_INSENSITIVE);

    public static final HttpSettings DEFAULTS = new HttpSettings("127.0.0.1", null);

    /** The answer to a request that is turned away. */
    record Refusal(int status, Map<String, String> headers, String message) {}

    public HttpSettings {
        BadInputException.require(!host.isBlank(), "http.host must be an address, such as 127.0.0.1");
        BadInputException.require(
                token == null || token.matches("\\p{Graph}+"), "http.token must be printable ASCII without spaces");
        BadInputException.require(
                token != null || LOOPBACK.matcher(host).matches(),
                "http.host is %s, which others can reach; set a token in HEADROOM_HTTP_TOKEN, or listen on 127.0.0.1",
                host);
    }

    /** Why a request with these {@code Host} and {@code Authorization} headers is refused; empty if it may pass. */
    Optional<Refusal> refusal(@Nullable String hostHeader, @Nullable String authorization) {
        if (token == null) {
            // Another site's page can point its own name at this machine, but then names that site as the host.
            boolean local = hostHeader == null
                    || LOOPBACK.matcher(hostHeader.replaceFirst(":\\d+$", "")).matches();
            return local
                    ? Optional.empty()
                    : Optional.of(new Refusal(403, Map.of(), "Use localhost, or set http.token to allow other names."));
        }
        if (MessageDigest.isEqual(offered(authorization), token.getBytes(StandardCharsets.UTF_8))) {
            return Optional.empty();
        }
        // This challenge makes a browser ask for the token once, and send it with every later request.
        return Optional.of(new Refusal(
                401,
                Map.of("WWW-Authenticate", "Basic realm=\"Headroom\""),
                "Send the token as 'Authorization: Bearer TOKEN', or as the password of any user."));
    }

    @Override
    public String toString() {
        return "{host=" + host + (token == null ? "}" : ", token=[hidden]}");
    }

    private static byte[] offered(@Nullable String authorization) {
        String[] words =
                authorization == null ? new String[0] : authorization.strip().split(" +", 2);
        String secret = words.length < 2
                ? ""
                : switch (words[0].toLowerCase(Locale.ROOT)) {
                    case "bearer" -> words[1];
                    case "basic" -> password(words[1]);
                    default -> "";
                };
        return secret.getBytes(StandardCharsets.UTF_8);
    }

    private static String password(String encoded) {
        try {
            String pair = new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8);
            return pair.substring(pair.indexOf(':') + 1);
        } catch (IllegalArgumentException e) {
            return "";
        }
    }
}
