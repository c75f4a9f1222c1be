package dev.headroom.ingest;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A rate to a row: the plain layout, its relatives that lack some columns, and downloads with a series key. */
record LongLayout(Sheet sheet, LongHeader header, InputSettings settings) implements MarketLayout {
    /** The table whose header names a column of tenors or of series. */
    static Optional<MarketLayout> of(Sheet sheet, InputSettings settings) {
        return header(sheet, true).map(header -> new LongLayout(sheet, header, settings));
    }

    /** The table in which only its cells show that a column names series. A wide table can look like one. */
    static Optional<MarketLayout> byContent(Sheet sheet, InputSettings settings) {
        return header(sheet, false)
                .flatMap(header -> header.others()
                        .filter(column -> sheet.top().stream()
                                .anyMatch(row -> row.line() > header.row().line()
                                        && RowSeries.namesTenor(row.text(column), settings)))
                        .mapToObj(column -> new LongLayout(sheet, header.withKey(column), settings))
                        .findFirst());
    }

    private static Optional<LongHeader> header(Sheet sheet, boolean namesSeries) {
        return sheet.top().stream()
                .map(LongHeader::of)
                .filter(header -> header.hasDatedRates() && header.namesSeries() == namesSeries)
                .findFirst()
                .filter(header -> header.isPlain() || !SeriesLabel.isOtherTable(sheet, sheet.above(header.row())));
    }

    @Override
    public boolean isPlain() {
        return header.isPlain();
    }

    @Override
    public List<Observation> read(Notes notes) {
        header.requireOneRate();
        List<Row> rows = sheet.below(header.row());
        RowSeries named = new RowSeries(header, rows, settings);
        List<Observation> observations = new ArrayList<>();
        int width = header.row().width();
        DatedRows.forEach(rows, header.row(), header.date(), settings, notes, (row, date) -> {
            row.requireWithin(width);
            if (row.endsBefore(header.rate())) {
                throw row.error("the row has " + row.cells().size() + " cells but the header has " + width
                        + "; add what is missing");
            }
            Optional<Series> series = named.of(row);
            if (series.isEmpty()) {
                notes.leftOut(row, "not a known series of spot or par rates; input.market.columns can name it");
            } else if (Cells.isMissing(row.text(header.rate()))) {
                notes.leftOut(row, "no rate");
            } else {
                observations.add(Observation.read(series.get(), date, row, header.rate()));
            }
        });
        named.noteMixtures(sheet.source(), notes);
        return observations;
    }
}
