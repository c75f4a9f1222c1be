package dev.headroom.ingest.table;

import static dev.headroom.quant.BadInputException.require;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV file or of one sheet of a workbook, without the blank ones.
 *
 * @param source the file, and the sheet if it has a name, for a message
 * @param name empty for a CSV file
 */
public record Sheet(String source, String name, List<Row> rows) {
    /** How far down a header may be. */
    private static final int TOP_ROWS = 200;

    /**
     * Reads a file that its content shows to be a workbook or delimited text.
     *
     * @param names the sheets to read from a workbook; none means every visible one
     * @return at least one sheet, each with at least one row
     */
    public static List<Sheet> read(Path file, List<String> names, @Nullable String codePage, Notes notes) {
        return read(file, TextFiles.bytes(file, Limits.MEGABYTES), names, codePage, notes);
    }

    /** The same for a file's content. The path only names it in messages, and is not opened. */
    public static List<Sheet> read(
            Path file, byte[] bytes, List<String> names, @Nullable String codePage, Notes notes) {
        List<Sheet> sheets;
        if (TextFiles.startsWith(bytes, 'P', 'K', 3, 4)) {
            sheets = Workbooks.read(file, bytes, names);
        } else if (TextFiles.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            sheets = BinaryWorkbooks.read(file, bytes, names);
        } else {
            String text = TextFiles.decode(file, bytes, codePage, notes::add);
            sheets = XmlWorkbooks.isOne(text)
                    ? XmlWorkbooks.read(file, text, names)
                    : List.of(DelimitedText.read(file, text));
        }
        sheets = sheets.stream().filter(sheet -> !sheet.rows.isEmpty()).toList();
        require(!sheets.isEmpty(), "%s is empty; it needs at least a header row", file);
        return sheets;
    }

    /** The names of some sheets, for a message. */
    public static String names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> Cells.quoted(sheet.name)).collect(Collectors.joining(", "));
    }

    /** The rows among which titles and the header are looked for. */
    public List<Row> top() {
        return rows.subList(0, Math.min(rows.size(), TOP_ROWS));
    }

    /** The first of the top rows that passes a test. */
    public Optional<Row> find(Predicate<Row> test) {
        return top().stream().filter(test).findFirst();
    }

    public List<Row> above(Row row) {
        return rows.subList(0, rows.indexOf(row));
    }

    public List<Row> below(Row row) {
        return rows.subList(rows.indexOf(row) + 1, rows.size());
    }
}
