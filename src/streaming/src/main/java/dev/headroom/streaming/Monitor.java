package dev.headroom.streaming;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.headroom.quant.BadInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves {@code /metrics} and {@code /health} for a service that runs alone. */
public final class Monitor implements AutoCloseable {
    /** The content type of {@link Cluster#scrape()}. */
    public static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";

    private final Cluster cluster;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(4);

    private Monitor(Cluster cluster, HttpServer server) {
        this.cluster = cluster;
        this.server = server;
    }

    /** Port 0 takes any free port. */
    public static Monitor start(Cluster cluster, String host, int port) {
        try {
            Monitor monitor = new Monitor(cluster, HttpServer.create(new InetSocketAddress(host, port), 0));
            monitor.server.createContext("/", monitor::answer);
            monitor.server.setExecutor(monitor.threads);
            monitor.server.start();
            return monitor;
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    "cannot listen on " + host + ":" + port + " (" + e.getMessage() + "); choose another --port", e);
        }
    }

    public int port() {
        return server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        switch (exchange.getRequestURI().getPath()) {
            case "/metrics" -> send(exchange, 200, PROMETHEUS_TEXT, cluster.scrape());
            case "/health" -> {
                Health.Report report = cluster.health().report();
                send(exchange, report.httpStatus(), "application/json", Json.line(report));
            }
            default -> send(exchange, 404, "text/plain", "This service has /health and /metrics.\n");
        }
    }

    /** Answers a request with text, and ends it. */
    public static void send(HttpExchange exchange, int status, String contentType, String text) throws IOException {
        try (exchange) {
            byte[] body = text.getBytes(StandardCharsets.UTF_8);
            boolean headersOnly = exchange.getRequestMethod().equals("HEAD");
            exchange.getResponseHeaders().set("Content-Type", contentType);
            exchange.sendResponseHeaders(status, headersOnly ? -1 : body.length);
            if (!headersOnly) {
                exchange.getResponseBody().write(body);
            }
        }
    }
}
