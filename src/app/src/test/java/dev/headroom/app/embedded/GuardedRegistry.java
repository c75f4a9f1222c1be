package dev.headroom.app.embedded;

import com.sun.net.httpserver.Filter;
import com.sun.net.httpserver.HttpExchange;
import dev.headroom.streaming.http.Monitor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;

/** The embedded registry behind a guard, which a test tells what to refuse. It notes every request. */
final class GuardedRegistry implements AutoCloseable {
    /** Each as its method and path. */
    final List<String> requests = new CopyOnWriteArrayList<>();

    final Subjects subjects;

    /** The registry's error code to answer with, or 0 to let the request through. */
    volatile ToIntFunction<HttpExchange> guard = exchange -> 0;

    private final DataDirectory directory;
    private final EmbeddedRegistry registry;

    GuardedRegistry(Path data) throws IOException {
        directory = DataDirectory.open(data);
        subjects = new Subjects(directory);
        registry = new EmbeddedRegistry(subjects, 0);
        registry.context().getFilters().add(new Filter() {
            @Override
            public void doFilter(HttpExchange exchange, Chain chain) throws IOException {
                requests.add(exchange.getRequestMethod() + " "
                        + exchange.getRequestURI().getPath());
                int code = guard.applyAsInt(exchange);
                if (code == 0) {
                    chain.doFilter(exchange);
                } else {
                    Monitor.send(exchange, code / 100, "application/json", "{\"error_code\": " + code + "}");
                }
            }

            @Override
            public String description() {
                return "guard";
            }
        });
    }

    String url() {
        return registry.url();
    }

    Subjects.Version register(String subject, String schema, Subjects.Reference... references) {
        return subjects.register(subject, new Subjects.Definition(schema, List.of(references)));
    }

    void makeReadOnly() {
        guard = exchange -> exchange.getRequestMethod().equals("GET") ? 0 : 40301;
    }

    @Override
    public void close() {
        registry.close();
        directory.close();
    }
}
