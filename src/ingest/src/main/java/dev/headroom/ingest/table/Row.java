package dev.headroom.ingest.table;

import dev.headroom.quant.BadInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of a table: its cleaned cells, and where it stands. */
public final class Row {
    private static final Pattern COMMENT =
            Pattern.compile("(?i)#(?![a-z/]+0?[!?]?$).*|[*\u00A9\u2020].*|(sources?|notes?|disclaimer|quelle) ?:.*");
    private static final Pattern TOTAL = Pattern.compile("(.* )?((sub)?totals?|totale|totaal|summe|gesamt\\w*)( .*)?"
            + "|sum|net assets.*|net asset value|average|mean|median|min(imum)?|max(imum)?");

    private final String source;
    private final int line;
    private final List<String> cells;
    private final @Nullable BitSet typed;

    /** {@code typed} marks the cells that a workbook stores as numbers or dates; it is null for a text file. */
    Row(String source, int line, List<String> cells, @Nullable BitSet typed) {
        this.source = source;
        this.line = line;
        this.cells = cells;
        this.typed = typed;
    }

    public int line() {
        return line;
    }

    public List<String> cells() {
        return cells;
    }

    /** The text of a cell, empty if there is no such column. */
    public String text(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The cells that are not blank. */
    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** The number of columns up to the last cell that is not blank. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Whether a line of text stops before this column, rather than leaving it blank. */
    public boolean endsBefore(int column) {
        return typed == null && cells.size() <= column;
    }

    /** Whether the row opens as a comment or a footnote does. */
    public boolean isComment() {
        return COMMENT.matcher(filled().get(0)).matches();
    }

    /** Whether the row's first text calls it a total or an average. */
    public boolean isTotal() {
        return TOTAL.matcher(Cells.words(filled().get(0))).matches();
    }

    /** Whether the row holds nothing but units, as one under a header may. */
    public boolean isUnits() {
        return filled().stream().allMatch(cell -> Cells.isMissing(cell) || Cells.isUnit(cell));
    }

    /** Whether the row has the same names in the same columns as a header. */
    public boolean repeats(Row header) {
        return cells.subList(0, width()).equals(header.cells.subList(0, header.width()));
    }

    /** Refuses a line of text whose cells have slipped to the right of the header's. */
    public void requireWithin(int headerWidth) {
        if (typed == null && width() > headerWidth) {
            throw error("the row has " + width() + " cells but the header has " + headerWidth
                    + "; put a name or number that has a comma in quotes");
        }
    }

    /** Each cell as a row of its own on this line, for reading a row as a column is read. */
    public List<Row> turned() {
        return cells.stream()
                .map(cell -> new Row(source, line, List.of(cell), typed == null ? null : new BitSet()))
                .toList();
    }

    /** A row on this line with one cell, for reading a part of a title as a cell is read. */
    public Row holding(String text) {
        return new Row(source, line, List.of(text), typed == null ? null : new BitSet());
    }

    /** Other text at this row's place, such as a part of one of its cells. */
    public Row withCells(List<String> others) {
        return new Row(source, line, others, typed == null ? null : new BitSet());
    }

    /** One cell as a row of its own, which is still a stored number if it was one. */
    public Row cell(int column) {
        return new Row(source, line, List.of(text(column)), typed == null ? null : typed.get(column, column + 1));
    }

    /** This row with other text in one cell. */
    public Row with(int column, String text) {
        List<String> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(column + 1 - cells.size(), 0), ""));
        changed.set(column, text);
        return new Row(source, line, changed, typed);
    }

    /** So many of this row's cells, and then those of another. */
    public Row joined(int width, Row other) {
        List<String> all = new ArrayList<>();
        BitSet marks = typed == null ? new BitSet() : typed.get(0, width);
        IntStream.range(0, width).forEach(column -> all.add(text(column)));
        all.addAll(other.cells);
        IntStream.range(0, other.cells.size()).filter(other::isTyped).forEach(column -> marks.set(width + column));
        return new Row(source, line, all, typed == null ? null : marks);
    }

    /** The file and line, for a message. */
    public String place() {
        return source + ", " + lineWord() + " " + line;
    }

    /** A refusal that names the file and line. */
    public BadInputException error(String message) {
        return new BadInputException(place() + ": " + message);
    }

    /** Reads something from this row, so that a refusal names the file and line. */
    public <T> T read(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            throw e.getMessage() != null && e.getMessage().startsWith(place())
                    ? e
                    : new BadInputException(place() + ": " + e.getMessage(), e);
        }
    }

    String source() {
        return source;
    }

    String lineWord() {
        return typed == null ? "line" : "row";
    }

    boolean isTyped(int column) {
        return typed != null && column >= 0 && typed.get(column);
    }
}
