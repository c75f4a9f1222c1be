package dev.headroom.ingest.table;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.settings.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file's one table, whose columns all have known names. Titles above it, comments, totals and columns of remarks are left out.
 *
 * @param columns where each name that the header has stands
 */
public record NamedColumns(Sheet sheet, Row header, Map<String, Integer> columns, List<Row> rows) {
    /**
     * Finds the table by its required columns, and refuses one that it does not know.
     *
     * @param key the form in which a header's cell is compared with the {@link Cells#key} of each name
     */
    public static NamedColumns read(
            Path file,
            List<String> required,
            List<String> optional,
            UnaryOperator<String> key,
            @Nullable String codePage,
            Notes notes) {
        Predicate<Row> isHeader = row -> row.cells().stream()
                .map(key)
                .toList()
                .containsAll(required.stream().map(Cells::key).toList());
        List<Sheet> sheets = Sheet.read(file, List.of(), codePage, notes).stream()
                .filter(sheet -> sheet.find(isHeader).isPresent())
                .toList();
        BadInputException.require(
                !sheets.isEmpty(),
                "%s: no header was found; it needs the columns %s",
                file,
                String.join(" and ", required));
        BadInputException.require(
                sheets.size() == 1, "%s has a table on each of the sheets %s; keep one", file, Sheet.names(sheets));
        Sheet sheet = sheets.get(0);
        Row header = sheet.find(isHeader).orElseThrow();

        List<Row> rows = new ArrayList<>();
        for (Row row : sheet.below(header)) {
            if (row.isComment()
                    || row.isTotal()
                    || row.repeats(header)
                    || row.text(0).startsWith("```")) {
                notes.leftOut(row, "a comment, a total or a repeated header");
            } else {
                row.requireWithin(header.width());
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw header.error("the table has no rows; add some below the header");
        }
        return new NamedColumns(
                sheet,
                header,
                columns(
                        header,
                        rows,
                        Stream.concat(required.stream(), optional.stream()).toList(),
                        key,
                        notes),
                rows);
    }

    /** Where a name stands, or -1. */
    public int column(String name) {
        return columns.getOrDefault(name, -1);
    }

    /** An unknown column of numbers may be a misspelt one, and is refused. */
    private static Map<String, Integer> columns(
            Row header, List<Row> rows, List<String> names, UnaryOperator<String> key, Notes notes) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < header.width(); column++) {
            int index = column;
            String text = header.text(column);
            Optional<String> name = names.stream()
                    .filter(known -> Cells.key(known).equals(key.apply(text)))
                    .findFirst();
            if (name.isPresent()) {
                if (columns.put(name.get(), column) != null) {
                    throw header.error("the column " + name.get() + " is there twice; keep one");
                }
            } else if (!text.isEmpty()) {
                if (rows.stream().anyMatch(row -> row.text(index).matches("[^\\p{L}]*\\d[^\\p{L}]*"))) {
                    throw header.error("unknown column " + Cells.quoted(text) + "; did you mean '"
                            + Spelling.nearest(text, names) + "'? If not, remove it");
                }
                notes.add(header, "the column " + Cells.quoted(text) + " is not used");
            }
        }
        return columns;
    }
}
