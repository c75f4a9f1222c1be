package dev.headroom.ingest.settings;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a table of the standard formula's interest shocks from 2027. */
final class ShockFiles {
    static final String HEADER = "maturity_years,s_up_pct,b_up_bp,s_down_pct,b_down_bp";

    private static final List<String> KEYS =
            Arrays.stream(HEADER.split(",", -1)).map(Cells::key).toList();

    private ShockFiles() {}

    static boolean isHeader(Row row) {
        return keys(row).containsAll(KEYS);
    }

    /** The numbers row by row, shortest maturity first, in the order and units of {@link #HEADER}. */
    static double[] read(Sheet sheet, Row header, Notes notes) {
        List<Integer> columns = KEYS.stream().map(keys(header)::indexOf).toList();
        Map<Double, double[]> rows = new TreeMap<>();
        for (Row row : sheet.below(header)) {
            if (row.isComment()) {
                notes.leftOut(row, "a comment or a footnote");
                continue;
            }
            row.requireWithin(header.width());
            double[] numbers = columns.stream()
                    .mapToDouble(column -> Numbers.small(row, column, header.text(column)))
                    .toArray();
            if (Numbers.isPercent(row.text(columns.get(2))) || Numbers.isPercent(row.text(columns.get(4)))) {
                throw row.error("b is in percent; give it in basis points");
            }
            if (rows.put(numbers[0], numbers) != null) {
                throw row.error("this maturity is given twice; keep one row");
            }
        }
        if (rows.isEmpty()) {
            throw header.error("the table has no rows; add one for each maturity");
        }
        return rows.values().stream().flatMapToDouble(Arrays::stream).toArray();
    }

    private static List<String> keys(Row row) {
        return row.cells().stream().map(Cells::key).toList();
    }
}
