package dev.headroom.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.cluster.Health;
import dev.headroom.streaming.http.Monitor;
import dev.headroom.streaming.text.FigureCsv;
import dev.headroom.streaming.text.Json;
import java.io.IOException;
import java.net.URLDecoder;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The page and the HTTP API, which {@code openapi.yaml} describes. */
final class Routes {
    private static final String JSON = "application/json";
    private static final List<String> HISTORY_PARAMETERS = List.of("portfolio", "from", "to");

    private Routes() {}

    static Map<String, HttpHandler> of(Views views, FigureStream stream, Health health) {
        return Map.of(
                "/",
                exchange -> send(exchange, 200, "text/html; charset=utf-8", views.page(true, health.problems())),
                "/view.json",
                exchange -> {
                    Map<String, String> query = query(exchange);
                    send(
                            exchange,
                            200,
                            JSON,
                            Json.line(views.view(health.problems(), query.get("portfolio"), query.get("market"))));
                },
                "/api/scr",
                exchange -> send(exchange, 200, JSON, "[" + String.join(",", views.latest()) + "]"),
                "/api/alerts",
                exchange -> send(exchange, 200, JSON, Json.line(views.alerts())),
                "/api/scr/stream",
                stream,
                "/api/scr/history",
                exchange -> history(exchange, views, false),
                "/api/scr/history.csv",
                exchange -> history(exchange, views, true),
                "/api/openapi.yaml",
                exchange -> send(exchange, 200, "application/yaml", Page.resource("openapi.yaml")));
    }

    private static void history(HttpExchange exchange, Views views, boolean csv) throws IOException {
        Map<String, String> query = query(exchange);
        Optional<List<PortfolioLog.Entry>> entries;
        try {
            query.keySet()
                    .forEach(name -> BadInputException.require(
                            HISTORY_PARAMETERS.contains(name),
                            "'%s' is not one of the parameters %s",
                            name,
                            HISTORY_PARAMETERS));
            LocalDate from = date(query, "from", LocalDate.MIN);
            LocalDate to = date(query, "to", LocalDate.MAX);
            BadInputException.require(!from.isAfter(to), "from is after to; swap them");
            entries = views.history(query.get("portfolio"), from, to);
        } catch (BadInputException e) {
            refuse(exchange, 400, String.valueOf(e.getMessage()));
            return;
        }
        if (entries.isEmpty()) {
            refuse(exchange, 404, "there is no portfolio '" + query.get("portfolio") + "'; /api/scr lists them");
        } else if (csv) {
            exchange.getResponseHeaders().set("Content-Disposition", "attachment; filename=scr.csv");
            String rows =
                    entries.get().stream().map(entry -> entry.csv() + "\n").collect(Collectors.joining());
            send(exchange, 200, "text/csv; charset=utf-8", FigureCsv.header() + "\n" + rows);
        } else {
            send(
                    exchange,
                    200,
                    JSON,
                    entries.get().stream().map(PortfolioLog.Entry::json).collect(Collectors.joining(",", "[", "]")));
        }
    }

    private static LocalDate date(Map<String, String> query, String name, LocalDate absent) {
        String text = query.get(name);
        try {
            return text == null ? absent : LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new BadInputException(name + ": '" + text + "' is not a date; write it like 2024-12-31", e);
        }
    }

    /** The server has already refused a request whose escapes are malformed. */
    private static Map<String, String> query(HttpExchange exchange) {
        Map<String, String> values = new HashMap<>();
        String query = exchange.getRequestURI().getRawQuery();
        for (String pair : query == null ? new String[0] : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                values.put(
                        URLDecoder.decode(parts[0], UTF_8),
                        parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8));
            }
        }
        return values;
    }

    private static void refuse(HttpExchange exchange, int status, String cause) throws IOException {
        send(exchange, status, JSON, Json.line(Map.of("error", cause)));
    }

    private static void send(HttpExchange exchange, int status, String contentType, String text) throws IOException {
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        Monitor.send(exchange, status, contentType, text);
    }
}
