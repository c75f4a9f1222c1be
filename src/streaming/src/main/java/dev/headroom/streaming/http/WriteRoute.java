package dev.headroom.streaming.http;

import dev.headroom.quant.BadInputException;
import java.util.Map;
import java.util.function.Function;

/**
 * A route that takes a body. Its handler sees only requests that {@link HttpSettings} lets through.
 *
 * @param path exact or, if it ends with a slash, the start of one
 * @param handler may throw {@link BadInputException}, which is answered with 400
 */
public record WriteRoute(String method, String path, Function<Write, Reply> handler) {
    /** One request; the name is what follows the route's path. */
    @SuppressWarnings("ArrayRecordComponent") // It is handed to one handler, and never compared.
    public record Write(String name, Query query, byte[] body) {}

    /** A status, and a value that is sent as JSON. */
    public record Reply(int status, Object json) {
        public static Reply error(int status, String cause) {
            return new Reply(status, Map.of("error", cause));
        }
    }

    boolean matches(String requested) {
        return path.endsWith("/") ? requested.startsWith(path) : requested.equals(path);
    }
}
