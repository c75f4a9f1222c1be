package dev.headroom.app.embedded;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpContext;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.http.Monitor;
import dev.headroom.streaming.text.Json;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of the Confluent Schema Registry's REST API that Avro producers and consumers use. */
final class EmbeddedRegistry implements AutoCloseable {
    private static final String CONTENT_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final int LARGEST_REQUEST_BYTES = 1 << 20;

    static {
        // Otherwise every answer's body waits 40 ms for the client to acknowledge its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private record Route(Pattern pattern, Function<Request, Object> action) {}

    private final Subjects subjects;
    private final List<Route> routes = new ArrayList<>();
    private final HttpServer server;
    private final HttpContext context;
    private final ExecutorService threads = Executors.newFixedThreadPool(4);

    EmbeddedRegistry(Subjects subjects, int port) throws IOException {
        this.subjects = subjects;
        addRoutes();
        server = HttpServer.create(Ports.address(port), 0);
        context = server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** What a filter or an authenticator is put on. */
    HttpContext context() {
        return context;
    }

    String url() {
        return "http://" + Ports.HOST + ":" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    private void addRoutes() {
        on("GET /schemas/types", request -> List.of("AVRO"));
        on("GET /schemas/ids/*", request -> shown(subjects.schema(request.id())));
        on("GET /schemas/guids/*", request -> shown(subjects.schema(request.part(1))));
        on("GET /subjects", request -> subjects.names());
        on("POST /subjects/*", request -> shown(subjects.find(request.part(1), request.schema())));
        on("POST /subjects/*/versions", request -> shown(subjects.register(request.part(1), request.schema())));
        on(
                "GET /subjects/*/versions",
                request -> subjects.versions(request.part(1)).stream()
                        .map(Subjects.Version::version)
                        .toList());
        on("GET /subjects/*/versions/*", request -> shown(subjects.version(request.part(1), request.part(2))));
        on("GET /config", request -> Map.of("compatibilityLevel", subjects.level()));
        on("GET /config/*", request -> Map.of("compatibilityLevel", levelOf(request)));
        on("PUT /config", request -> setLevel(null, request));
        on("PUT /config/*", request -> setLevel(request.part(1), request));
        on("POST /compatibility/subjects/*/versions", request -> verdict(request, null));
        on("POST /compatibility/subjects/*/versions/*", request -> verdict(request, request.part(2)));
    }

    private void on(String route, Function<Request, Object> action) {
        routes.add(new Route(Pattern.compile(route.replace("*", "([^/]+)") + "/?"), action));
    }

    private static Map<String, Object> shown(Subjects.Definition definition) {
        Map<String, Object> fields = new HashMap<>(Map.of("schema", definition.schema(), "guid", definition.guid()));
        if (!definition.references().isEmpty()) {
            fields.put("references", definition.references());
        }
        return fields;
    }

    private static Map<String, Object> shown(Subjects.Version version) {
        Map<String, Object> fields = shown(version.definition());
        fields.putAll(Map.of("subject", version.subject(), "version", version.version(), "id", version.id()));
        return fields;
    }

    private Compatibility levelOf(Request request) {
        String subject = request.part(1);
        if (request.query.contains("defaultToGlobal=true")) {
            return subjects.level(subject).orElseGet(subjects::level);
        }
        return subjects.level(subject)
                .orElseThrow(() -> new RegistryError(
                        RegistryError.NO_CONFIG, "Subject '" + subject + "' has no compatibility of its own"));
    }

    private Object setLevel(@Nullable String subject, Request request) {
        String level =
                request.json(RegistryError.BAD_LEVEL).path("compatibility").asText();
        return Map.of("compatibility", subjects.setLevel(subject, level));
    }

    private Object verdict(Request request, @Nullable String version) {
        List<String> problems = subjects.problems(request.part(1), request.schema(), version);
        return Map.of("is_compatible", problems.isEmpty(), "messages", problems);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try {
            Monitor.send(exchange, 200, CONTENT_TYPE, Json.line(route(exchange)));
        } catch (RegistryError e) {
            Map<String, Object> error = Map.of("error_code", e.code(), "message", String.valueOf(e.getMessage()));
            Monitor.send(exchange, e.httpStatus(), CONTENT_TYPE, Json.line(error));
        }
    }

    private Object route(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST_BYTES + 1);
        if (body.length > LARGEST_REQUEST_BYTES) {
            throw new RegistryError(RegistryError.TOO_LARGE, "A request may have at most 1 MiB");
        }
        String line =
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getRawPath();
        for (Route route : routes) {
            Matcher path = route.pattern.matcher(line);
            if (path.matches()) {
                String query = String.valueOf(exchange.getRequestURI().getQuery());
                return route.action.apply(new Request(path, query, new String(body, StandardCharsets.UTF_8)));
            }
        }
        throw new RegistryError(RegistryError.NO_ROUTE, "The embedded registry has no route " + line);
    }

    private record Request(Matcher path, String query, String body) {
        /** What the route's n-th star stands for, from 1. */
        String part(int n) {
            return URLDecoder.decode(path.group(n).replace("+", "%2B"), StandardCharsets.UTF_8);
        }

        int id() {
            return part(1).matches("\\d{1,9}") ? Integer.parseInt(part(1)) : -1;
        }

        JsonNode json(int errorCode) {
            try {
                return Json.read(body, JsonNode.class);
            } catch (BadInputException e) {
                throw new RegistryError(errorCode, "The request is " + e.getMessage());
            }
        }

        Subjects.Definition schema() {
            JsonNode json = json(RegistryError.BAD_SCHEMA);
            if (!json.path("schemaType").asText("AVRO").equals("AVRO")) {
                throw new RegistryError(RegistryError.BAD_SCHEMA, "Only Avro schemas are accepted");
            }
            return new Subjects.Definition(
                    json.path("schema").asText(),
                    json.path("references")
                            .valueStream()
                            .map(reference -> new Subjects.Reference(
                                    reference.path("name").asText(),
                                    reference.path("subject").asText(),
                                    reference.path("version").asInt()))
                            .toList());
        }
    }
}
