package dev.headroom.ingest.market.layout;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Walks the rows of a market table: each has a date, or is plainly not data, or is refused. */
public final class DatedRows {
    private DatedRows() {}

    /** Hands over each row that has a date, and notes those that are left out. */
    public static void forEach(
            List<Row> rows,
            Row header,
            int column,
            InputSettings settings,
            Notes notes,
            BiConsumer<Row, LocalDate> reader) {
        Dates dates = new Dates(rows, column, Dates.Era.HISTORY, settings.dateOrder());
        Map<String, Boolean> dated = new HashMap<>();
        int end = rows.size();
        while (end > 0 && !dated.computeIfAbsent(rows.get(end - 1).text(column), Dates::isDate)) {
            end--;
        }
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            String reason = dated.computeIfAbsent(row.text(column), Dates::isDate)
                            && !row.text(0).startsWith("#")
                    ? ""
                    : whyNotData(row, header, i >= end);
            if (reason.isEmpty()) {
                reader.accept(row, dates.read(row, "the date"));
            } else {
                notes.leftOut(row, reason);
            }
        }
    }

    /** Empty for a row that may be damaged data. */
    private static String whyNotData(Row row, Row header, boolean afterData) {
        if (row.repeats(header) || row.isUnits()) {
            return "a header";
        }
        if (row.isTotal()) {
            return "a total or an average";
        }
        List<String> cells = row.filled();
        boolean words = cells.size() <= 2 && cells.stream().noneMatch(cell -> cell.matches("-?\\d\\S*"));
        return row.isComment() || (afterData && words) ? "a comment or a footnote" : "";
    }
}
