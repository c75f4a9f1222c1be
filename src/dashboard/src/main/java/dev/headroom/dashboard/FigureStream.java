package dev.headroom.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.headroom.quant.capital.Figure;
import dev.headroom.streaming.http.Monitor;
import dev.headroom.streaming.text.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Server-sent events: the latest figure of each portfolio, then every new one. */
final class FigureStream implements HttpHandler {
    private static final String EVENT_STREAM = "text/event-stream; charset=utf-8";
    /** A client this far behind is let go, so that it holds up no one; on its return it gets the latest figures. */
    private static final int LONGEST_BACKLOG = 1000;
    /** Only a write shows that a client has left. */
    private static final int HEARTBEAT_SECONDS = 10;

    private final Supplier<List<String>> latest;
    private final Set<BlockingQueue<Figure>> clients = ConcurrentHashMap.newKeySet();

    /** The supplier gives each latest figure as JSON. */
    FigureStream(Supplier<List<String>> latest) {
        this.latest = latest;
    }

    void publish(Figure figure) {
        clients.removeIf(backlog -> !backlog.offer(figure));
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        if (exchange.getRequestMethod().equals("HEAD")) {
            Monitor.send(exchange, 200, EVENT_STREAM, "");
            return;
        }
        BlockingQueue<Figure> backlog = new LinkedBlockingQueue<>(LONGEST_BACKLOG);
        clients.add(backlog);
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", EVENT_STREAM);
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.sendResponseHeaders(200, 0);
            OutputStream out = exchange.getResponseBody();
            write(out, "retry: 2000");
            for (String figure : latest.get()) {
                write(out, event(figure));
            }
            while (clients.contains(backlog)) {
                Figure figure = backlog.poll(HEARTBEAT_SECONDS, TimeUnit.SECONDS);
                write(out, figure == null ? ": no new figure" : event(Json.line(figure)));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            clients.remove(backlog);
        }
    }

    private static String event(String json) {
        return "data: " + json;
    }

    private static void write(OutputStream out, String line) throws IOException {
        out.write((line + "\n\n").getBytes(UTF_8));
        out.flush();
    }
}
