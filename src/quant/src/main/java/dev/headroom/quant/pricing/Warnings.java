package dev.headroom.quant.pricing;

import dev.headroom.quant.portfolio.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the warnings of a figure, each once, however many positions it is about. */
public final class Warnings {
    private static final int NAMED = 3;

    private final Map<String, List<String>> positions = new LinkedHashMap<>();

    public void add(String message) {
        positions.computeIfAbsent(message, key -> new ArrayList<>());
    }

    /** Adds a position to those that a message is about. The message must not vary with the position. */
    public void add(String message, Position position) {
        positions.computeIfAbsent(message, key -> new ArrayList<>()).add(position.id());
    }

    public void addAll(Warnings later) {
        later.positions.forEach((message, ids) ->
                positions.computeIfAbsent(message, key -> new ArrayList<>()).addAll(ids));
    }

    /** The messages in the order of their first use, each followed by the first few of its positions. */
    public List<String> list() {
        return positions.entrySet().stream()
                .map(entry -> entry.getKey() + names(entry.getValue()))
                .toList();
    }

    private static String names(List<String> ids) {
        if (ids.isEmpty()) {
            return "";
        }
        String first = String.join(", ", ids.stream().sorted().limit(NAMED).toList());
        return ": " + first + (ids.size() > NAMED ? " and " + (ids.size() - NAMED) + " more" : "");
    }
}
