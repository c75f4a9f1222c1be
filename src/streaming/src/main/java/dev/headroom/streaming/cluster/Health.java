package dev.headroom.streaming.cluster;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;

/** Whether the parts of this process are making progress. */
public final class Health {
    private final Map<String, Supplier<Optional<String>>> checks = new ConcurrentSkipListMap<>();

    /** Adds or replaces a check, which gives the part's problem if it has one. */
    public void watch(String part, Supplier<Optional<String>> check) {
        checks.put(part, check);
    }

    /** One line for each part in trouble; empty when all is well. */
    public List<String> problems() {
        return checks.entrySet().stream()
                .flatMap(check -> check.getValue().get().map(problem -> check.getKey() + ": " + problem).stream())
                .toList();
    }

    /** What {@code /health} answers: status 200 and {@code up}, or 503 and {@code down}. */
    public record Report(String status, List<String> problems) {
        public int httpStatus() {
            return problems.isEmpty() ? 200 : 503;
        }
    }

    public Report report() {
        List<String> problems = problems();
        return new Report(problems.isEmpty() ? "up" : "down", problems);
    }
}
