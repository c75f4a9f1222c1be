package dev.headroom.ingest.table;

import dev.headroom.quant.BadInputException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.Supplier;

/** One row of a table: its trimmed cells, and where it stands. */
public record Row(String source, int line, List<String> cells) {
    /** The text of a cell, empty if the row or the table has no such column. */
    public String text(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The file and line, for a message. */
    public String place() {
        return source + ", line " + line;
    }

    /** Reads something from this row, so that a refusal names the file and line. */
    public <T> T read(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            throw new BadInputException(place() + ": " + e.getMessage(), e);
        }
    }

    /** The number in a cell. */
    public double number(int column, String name) {
        try {
            return new BigDecimal(text(column)).doubleValue();
        } catch (NumberFormatException e) {
            throw new BadInputException(name + " '" + text(column) + "' is not a number; write it like 4.25", e);
        }
    }

    /** The date in a cell. */
    public LocalDate date(int column, String name) {
        try {
            return LocalDate.parse(text(column));
        } catch (DateTimeParseException e) {
            throw new BadInputException(name + " '" + text(column) + "' is not a date; write it like 2024-12-31", e);
        }
    }
}
