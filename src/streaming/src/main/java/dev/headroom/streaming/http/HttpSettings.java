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
 * @param writeToken what a write must carry in place of the token; it also allows reading
 * @param maxBodyBytes the size of the largest write
 * @param writesPerMinute how many writes are taken in any minute, from all clients together
 */
public record HttpSettings(
        String host, @Nullable String token, @Nullable String writeToken, int maxBodyBytes, int writesPerMinute) {
    private static final int LARGEST_BODY = 1 << 30;
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|::1|\\[::1]", Pattern.CASE_INSENSITIVE);

    public static final HttpSettings DEFAULTS = new HttpSettings("127.0.0.1", null, null, 32 << 20, 600);

    /** The answer to a request that is turned away. */
    record Refusal(int status, Map<String, String> headers, String message) {}

    public HttpSettings {
        BadInputException.require(!host.isBlank(), "http.host must be an address, such as 127.0.0.1");
        BadInputException.require(
                token == null || token.matches("\\p{Graph}+"), "http.token must be printable ASCII without spaces");
        BadInputException.require(
                writeToken == null || writeToken.matches("\\p{Graph}+"),
                "http.writeToken must be printable ASCII without spaces");
        BadInputException.require(
                maxBodyBytes >= 1 && maxBodyBytes <= LARGEST_BODY,
                "http.maxBodyBytes must be from 1 to %d",
                LARGEST_BODY);
        BadInputException.require(
                writesPerMinute >= 0, "http.writesPerMinute must be 0, which turns writes off, or more");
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
        if (carries(authorization, token) || carries(authorization, writeToken)) {
            return Optional.empty();
        }
        // This challenge makes a browser ask for the token once, and send it with every later request.
        return Optional.of(new Refusal(
                401,
                Map.of("WWW-Authenticate", "Basic realm=\"Headroom\""),
                "Send the token as 'Authorization: Bearer TOKEN', or as the password of any user."));
    }

    /** The same for a write, which a browser sends with the {@code Origin} of the page that asked for it. */
    Optional<Refusal> writeRefusal(
            @Nullable String hostHeader, @Nullable String origin, @Nullable String authorization) {
        if (origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(hostHeader)) {
            return Optional.of(new Refusal(403, Map.of(), "A page of another site may not write here."));
        }
        if (writeToken == null) {
            return refusal(hostHeader, authorization);
        }
        // A browser does not answer this challenge itself, so it keeps the token that it reads with.
        return carries(authorization, writeToken)
                ? Optional.empty()
                : Optional.of(new Refusal(
                        401,
                        Map.of("WWW-Authenticate", "Bearer realm=\"Headroom\""),
                        "Writes need http.writeToken; send it as 'Authorization: Bearer TOKEN'."));
    }

    @Override
    public String toString() {
        return "{host=" + host + (token == null ? "" : ", token=[hidden]")
                + (writeToken == null ? "" : ", writeToken=[hidden]") + ", maxBodyBytes=" + maxBodyBytes
                + ", writesPerMinute=" + writesPerMinute + "}";
    }

    private static boolean carries(@Nullable String authorization, @Nullable String secret) {
        return secret != null && MessageDigest.isEqual(offered(authorization), secret.getBytes(StandardCharsets.UTF_8));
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
