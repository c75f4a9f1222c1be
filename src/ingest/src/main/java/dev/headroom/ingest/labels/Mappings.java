package dev.headroom.ingest.labels;

import dev.headroom.ingest.table.Cells;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks a file's own words up in a setting that says what they mean. */
public final class Mappings {
    /** The value in a mapping that leaves a column or a row out. */
    public static final String IGNORE = "ignore";

    private Mappings() {}

    /** What a mapping gives for a text: for the text itself, or else for one that differs in case or punctuation. */
    public static @Nullable String mapped(Map<String, String> mapping, String text) {
        if (mapping.isEmpty() || mapping.containsKey(text)) {
            return mapping.get(text);
        }
        String key = Cells.key(text);
        return mapping.entrySet().stream()
                .filter(entry -> !key.isEmpty() && Cells.key(entry.getKey()).equals(key))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }
}
