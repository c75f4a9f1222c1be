package dev.headroom.streaming.http;

import com.sun.net.httpserver.HttpExchange;
import dev.headroom.quant.BadInputException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The parameters of a request. */
public record Query(Map<String, String> values) {
    /** The server has already refused a request whose escapes are malformed. */
    public static Query of(HttpExchange exchange) {
        Map<String, String> values = new TreeMap<>();
        String query = exchange.getRequestURI().getRawQuery();
        for (String pair : query == null ? new String[0] : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                values.put(
                        URLDecoder.decode(parts[0], StandardCharsets.UTF_8),
                        parts.length == 1 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
        return new Query(values);
    }

    /** Refuses any other parameter, since a misspelt one would otherwise be ignored. */
    public Query allowing(String... names) {
        List<String> known = List.of(names);
        values.keySet()
                .forEach(name -> BadInputException.require(
                        known.contains(name), "'%s' is not one of the parameters %s", name, known));
        return this;
    }

    public @Nullable String text(String name) {
        return values.get(name);
    }

    /** False if absent, and true if it has no value. */
    public boolean flag(String name) {
        String text = values.getOrDefault(name, "false");
        BadInputException.require(text.matches("(?i)true|false|"), "%s: '%s' is neither true nor false", name, text);
        return !text.equalsIgnoreCase("false");
    }

    public LocalDate date(String name, LocalDate absent) {
        String text = values.get(name);
        try {
            return text == null ? absent : LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new BadInputException(name + ": '" + text + "' is not a date; write it like 2024-12-31", e);
        }
    }
}
