package dev.headroom.ingest.market.layout;

import dev.headroom.ingest.labels.Series;
import dev.headroom.ingest.labels.Unit;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import java.time.LocalDate;

/**
 * One rate, and the cell that it came from.
 *
 * @param value as written until its unit is settled, and then in percent
 */
public record Observation(Series series, LocalDate date, double value, Row row, int column) {
    static Observation read(Series series, LocalDate date, Row row, int column) {
        if (date.getYear() < 1900 || date.getYear() >= 2200) {
            throw row.error("the date " + date + " is not from 1900 to 2199; correct it");
        }
        return new Observation(series, date, Numbers.small(row, column, series.name()), row, column);
    }

    public boolean hasPercentSign() {
        return Numbers.isPercent(row.text(column));
    }

    /** This observation in percent, given the unit that it is written in. */
    public Observation from(Unit unit) {
        return unit == Unit.PERCENT || hasPercentSign()
                ? this
                : new Observation(series, date, Numbers.shift(value, unit.placesToPercent), row, column);
    }

    /** The cell and its content, for a message. */
    public String cell() {
        return row.place() + ": " + series.name() + " " + Cells.quoted(row.text(column)) + " (" + series.curveName()
                + " " + series.tenor() + " on " + date + ")";
    }
}
