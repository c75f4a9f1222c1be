package dev.headroom.ingest.levels;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One way in which a table holds levels, found to fit a sheet. */
interface LevelLayout {
    /** The levels, in no particular order. */
    List<DatedLevel> read(Notes notes);

    /** The reader of a column's numbers. A level may be large, so it may have thousands separators. */
    static ToDoubleFunction<Row> numbers(List<Row> rows, int column, String name, InputSettings settings) {
        boolean grouped = rows.stream()
                .anyMatch(row -> row.text(column)
                        .chars()
                        .anyMatch(c -> c == ','
                                || c == '\''
                                || c == ' '
                                || Character.getType(c) == Character.CURRENCY_SYMBOL));
        Numbers amounts = grouped ? Numbers.ofAmounts(rows, column, List.of(), mark(rows, column, settings)) : null;
        return row -> {
            if (Numbers.isPercent(row.text(column))) {
                throw row.error(name + " " + Cells.quoted(row.text(column))
                        + " is a percentage; give the index's level, not its change");
            }
            return amounts == null ? Numbers.small(row, column, name) : amounts.amount(row, column, name);
        };
    }

    /** In a column without a comma, 307.051 is not three hundred thousand. */
    private static Numbers.@Nullable DecimalMark mark(List<Row> rows, int column, InputSettings settings) {
        boolean commas = rows.stream()
                .anyMatch(row ->
                        Numbers.isSmall(row.text(column)) && row.text(column).contains(","));
        return commas || settings.decimalMark() != null ? settings.decimalMark() : Numbers.DecimalMark.POINT;
    }
}
