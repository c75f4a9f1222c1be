package dev.headroom.ingest.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a reader has to tell its user. A remark that holds for many rows is made once, with their lines. */
public final class Notes {
    private static final int SHOWN_RANGES = 30;

    private record Remark(String source, String lineWord, String text) {}

    private final List<String> notes = new ArrayList<>();
    private final Map<Remark, List<Integer>> remarks = new LinkedHashMap<>();

    public void add(String note) {
        notes.add(note);
    }

    /** Makes a remark about a row; rows are given in the file's order. */
    public void add(Row row, String remark) {
        List<Integer> lines =
                remarks.computeIfAbsent(new Remark(row.source(), row.lineWord(), remark), key -> new ArrayList<>());
        if (lines.isEmpty() || lines.get(lines.size() - 1) != row.line()) {
            lines.add(row.line());
        }
    }

    public void leftOut(Row row, String reason) {
        add(row, "left out: " + reason);
    }

    public List<String> toList() {
        List<String> all = new ArrayList<>(notes);
        remarks.forEach((remark, lines) -> all.add(remark.source() + ", " + remark.lineWord()
                + (lines.size() > 1 ? "s " : " ") + ranges(lines) + ": " + remark.text()));
        return List.copyOf(all);
    }

    private static String ranges(List<Integer> lines) {
        List<String> ranges = new ArrayList<>();
        int next = 0;
        while (next < lines.size() && ranges.size() < SHOWN_RANGES) {
            int first = lines.get(next++);
            int last = first;
            while (next < lines.size() && lines.get(next) == last + 1) {
                last = lines.get(next++);
            }
            ranges.add(first == last ? String.valueOf(first) : first + "-" + last);
        }
        return String.join(", ", ranges) + (next < lines.size() ? " and " + (lines.size() - next) + " more" : "");
    }
}
