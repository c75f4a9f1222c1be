package dev.headroom.streaming.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.Health;
import dev.headroom.streaming.text.Json;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A process's HTTP port: {@code /metrics}, {@code /health} and any further routes, all under {@link HttpSettings}. */
public final class Monitor implements AutoCloseable {
    private static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";
    private static final String PLAIN_TEXT = "text/plain; charset=utf-8";

    /** An event stream holds its thread for as long as its client stays. A request beyond these is disconnected. */
    private static final int MOST_REQUESTS = 512;

    private final HttpSettings http;
    private final Map<String, HttpHandler> routes;
    private final List<WriteRoute> writes;
    private final WriteGate gate;
    private final HttpServer server;
    private final ExecutorService threads =
            new ThreadPoolExecutor(0, MOST_REQUESTS, 1, TimeUnit.MINUTES, new SynchronousQueue<>());

    private Monitor(HttpSettings http, Map<String, HttpHandler> routes, List<WriteRoute> writes, int port)
            throws IOException {
        this.writes = writes;
        gate = new WriteGate(http, System::nanoTime);
        this.http = http;
        this.routes = routes;
        server = HttpServer.create(new InetSocketAddress(http.host(), port), 0);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** Port 0 takes any free port. Each further route is an exact path, and is given GET and HEAD requests only. */
    public static Monitor start(Cluster cluster, HttpSettings http, int port, Map<String, HttpHandler> further) {
        return start(cluster, http, port, further, List.of());
    }

    /** The same, with routes that take a body. */
    public static Monitor start(
            Cluster cluster, HttpSettings http, int port, Map<String, HttpHandler> further, List<WriteRoute> writes) {
        Map<String, HttpHandler> routes = new TreeMap<>(further);
        routes.put("/metrics", exchange -> send(exchange, 200, PROMETHEUS_TEXT, cluster.scrape()));
        routes.put("/health", exchange -> {
            Health.Report report = cluster.health().report();
            send(exchange, report.httpStatus(), "application/json", Json.line(report));
        });
        try {
            return new Monitor(http, routes, writes, port);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    "cannot listen on " + http.host() + ":" + port + " (" + e.getMessage()
                            + "); choose another --port or http.host",
                    e);
        }
    }

    public int port() {
        return server.getAddress().getPort();
    }

    /** Such as {@code http://127.0.0.1:8080}. */
    public String url() {
        String host = server.getAddress().getAddress().isAnyLocalAddress() ? "localhost" : http.host();
        return "http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":" + port();
    }

    /** Also interrupts the handlers that are still running. */
    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    /** Answers a request with text, and ends it. */
    public static void send(HttpExchange exchange, int status, String contentType, String text) throws IOException {
        send(exchange, status, contentType, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Answers a request with bytes, and ends it. */
    public static void send(HttpExchange exchange, int status, String contentType, byte[] body) throws IOException {
        try (exchange) {
            boolean headersOnly = exchange.getRequestMethod().equals("HEAD");
            exchange.getResponseHeaders().set("Content-Type", contentType);
            exchange.sendResponseHeaders(status, headersOnly ? -1 : body.length);
            if (!headersOnly) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    private void answer(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        Optional<HttpSettings.Refusal> refusal =
                http.refusal(headers.getFirst("Host"), headers.getFirst("Authorization"));
        String path = exchange.getRequestURI().getPath();
        HttpHandler route = routes.get(path);
        Optional<WriteRoute> write =
                writes.stream().filter(each -> each.matches(path)).findFirst();
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        if (write.isPresent()) {
            gate.answer(exchange, write.get());
        } else if (refusal.isPresent()) {
            refusal.get().headers().forEach(exchange.getResponseHeaders()::set);
            send(exchange, refusal.get().status(), PLAIN_TEXT, refusal.get().message() + "\n");
        } else if (route == null) {
            send(exchange, 404, PLAIN_TEXT, "There is no such page. These exist: " + routes.keySet() + "\n");
        } else if (!exchange.getRequestMethod().matches("GET|HEAD")) {
            exchange.getResponseHeaders().set("Allow", "GET, HEAD");
            send(exchange, 405, PLAIN_TEXT, "This page is read-only.\n");
        } else {
            route.handle(exchange);
        }
    }
}
