package dev.headroom.dashboard;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.cluster.Health;
import dev.headroom.streaming.http.Monitor;
import dev.headroom.streaming.http.Query;
import dev.headroom.streaming.text.FigureCsv;
import dev.headroom.streaming.text.Json;
import dev.headroom.streaming.text.SolvencyCsv;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page and the routes that only read, which {@code openapi.yaml} describes. */
final class Routes {
    private static final String JSON = "application/json";
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Views views;

    private Routes(Views views) {
        this.views = views;
    }

    static Map<String, HttpHandler> of(Views views, FigureStream stream, Health health) {
        Routes routes = new Routes(views);
        Map<String, HttpHandler> all = new TreeMap<>();
        all.put("/", exchange -> {
            // Framed by another site, the page's own buttons could be pressed unawares.
            exchange.getResponseHeaders().set("Content-Security-Policy", "frame-ancestors 'self'");
            send(exchange, 200, "text/html; charset=utf-8", views.page(true, health.problems()));
        });
        all.put("/view.json", exchange -> {
            Query query = Query.of(exchange);
            send(
                    exchange,
                    200,
                    JSON,
                    Json.line(views.view(health.problems(), query.text("portfolio"), query.text("market"))));
        });
        all.put("/api/scr", exchange -> sendArray(exchange, views.latest().stream()));
        all.put("/api/scr/stream", stream);
        all.put("/api/scr/history", exchange -> routes.figures(exchange, false));
        all.put("/api/scr/history.csv", exchange -> routes.figures(exchange, true));
        all.put("/api/solvency", exchange -> sendArray(exchange, views.positions().stream()));
        all.put("/api/solvency/history", exchange -> routes.positions(exchange, false));
        all.put("/api/solvency/history.csv", exchange -> routes.positions(exchange, true));
        all.put("/api/alerts", exchange -> send(exchange, 200, JSON, Json.line(views.alerts())));
        all.put("/api/workbook.xlsx", routes::workbook);
        all.put(
                "/api/openapi.yaml",
                exchange -> send(exchange, 200, "application/yaml", Page.resource("openapi.yaml")));
        all.replaceAll((path, handler) -> exchange -> {
            try {
                handler.handle(exchange);
            } catch (BadInputException e) {
                refuse(exchange, 400, String.valueOf(e.getMessage()));
            }
        });
        return all;
    }

    /** What a history is asked for: one subject or all, between two dates. */
    private record Span(@Nullable String subject, LocalDate from, LocalDate to) {
        static Span of(HttpExchange exchange, String subject) {
            Query query = Query.of(exchange).allowing(subject, "from", "to");
            Span span =
                    new Span(query.text(subject), query.date("from", LocalDate.MIN), query.date("to", LocalDate.MAX));
            BadInputException.require(!span.from.isAfter(span.to), "from is after to; swap them");
            return span;
        }
    }

    private void figures(HttpExchange exchange, boolean csv) throws IOException {
        Span span = Span.of(exchange, "portfolio");
        Optional<List<PortfolioLog.Entry>> entries = views.history(span.subject(), span.from(), span.to());
        if (entries.isEmpty()) {
            refuse(exchange, 404, "there is no portfolio '" + span.subject() + "'; /api/scr lists them");
        } else if (csv) {
            sendCsv(
                    exchange,
                    "scr.csv",
                    FigureCsv.header(),
                    entries.get().stream().map(PortfolioLog.Entry::csv));
        } else {
            sendArray(exchange, entries.get().stream().map(PortfolioLog.Entry::json));
        }
    }

    private void positions(HttpExchange exchange, boolean csv) throws IOException {
        Span span = Span.of(exchange, "undertaking");
        Optional<List<UndertakingLog.Dated>> dates = views.positions(span.subject(), span.from(), span.to());
        if (dates.isEmpty()) {
            refuse(exchange, 404, "there is no undertaking '" + span.subject() + "'; /api/solvency lists them");
        } else if (csv) {
            sendCsv(
                    exchange,
                    "solvency.csv",
                    SolvencyCsv.HEADER,
                    dates.get().stream().flatMap(date -> date.csv().stream()));
        } else {
            sendArray(exchange, dates.get().stream().map(UndertakingLog.Dated::json));
        }
    }

    private void workbook(HttpExchange exchange) throws IOException {
        String id = Query.of(exchange).allowing("portfolio").text("portfolio");
        if (id == null) {
            throw new BadInputException("name a portfolio, as in ?portfolio=ID; /api/scr lists them");
        }
        Optional<FigureWorkbook> workbook = views.workbook(id);
        if (workbook.isEmpty()) {
            refuse(exchange, 404, "there is no figure of a portfolio '" + id + "'; /api/scr lists them");
            return;
        }
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.getResponseHeaders()
                .set("Content-Disposition", "attachment; filename=" + id.replaceAll("[^\\w-]+", "_") + ".xlsx");
        Monitor.send(exchange, 200, WORKBOOK, workbook.get().bytes());
    }

    private static void sendArray(HttpExchange exchange, Stream<String> json) throws IOException {
        send(exchange, 200, JSON, json.collect(Collectors.joining(",", "[", "]")));
    }

    private static void sendCsv(HttpExchange exchange, String file, String header, Stream<String> rows)
            throws IOException {
        exchange.getResponseHeaders().set("Content-Disposition", "attachment; filename=" + file);
        send(
                exchange,
                200,
                "text/csv; charset=utf-8",
                Stream.concat(Stream.of(header), rows).collect(Collectors.joining("\n", "", "\n")));
    }

    private static void refuse(HttpExchange exchange, int status, String cause) throws IOException {
        send(exchange, status, JSON, Json.line(Map.of("error", cause)));
    }

    private static void send(HttpExchange exchange, int status, String contentType, String text) throws IOException {
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        Monitor.send(exchange, status, contentType, text);
    }
}
