package dev.headroom.app.templates;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One reporting template: its cells by row and column code. */
final class Template {
    private final String code;
    private final String title;
    private final SortedMap<String, String> columns;
    private final Map<String, Line> rows = new LinkedHashMap<>();

    /** A cell that is there but empty is not given. */
    record Line(String label, boolean isRatio, Map<String, Optional<Double>> cells) {}

    /** The columns' labels are given by their codes. */
    Template(String code, String title, Map<String, String> columns) {
        this.code = code;
        this.title = title;
        this.columns = new TreeMap<>(columns);
    }

    /** Puts a cell, and returns what it counts as in a sum. */
    double put(String row, String label, String column, @Nullable Double amount) {
        rows.computeIfAbsent(row, key -> new Line(label, false, new HashMap<>()))
                .cells()
                .put(column, Optional.ofNullable(amount));
        return amount == null ? 0 : amount;
    }

    void putRatio(String row, String label, String column, @Nullable Double ratio) {
        rows.put(row, new Line(label, true, Map.of(column, Optional.ofNullable(ratio))));
    }

    String code() {
        return code;
    }

    String title() {
        return title;
    }

    SortedMap<String, String> columns() {
        return columns;
    }

    /** In the order of their codes, which is the templates' own. */
    SortedMap<String, Line> rows() {
        return new TreeMap<>(rows);
    }
}
