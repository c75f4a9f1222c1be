package dev.headroom.ingest;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A rate to a row: the plain layout, its relatives that lack some columns, and downloads with a series key. */
record LongLayout(Sheet sheet, LongHeader header, InputSettings settings) implements MarketLayout {
    static Optional<MarketLayout> of(Sheet sheet, InputSettings settings) {
        return sheet.top().stream()
                .map(LongHeader::of)
                .filter(LongHeader::hasDatedRates)
                .findFirst()
                .filter(header -> header.isPlain() || !SeriesLabel.isOtherTable(sheet, sheet.above(header.row())))
                .flatMap(header -> header.namesSeries() ? Optional.of(header) : keyedByCells(sheet, header, settings))
                .map(header -> new LongLayout(sheet, header, settings));
    }

    /** Finds a column of series by its cells, unless a header names a series, which makes the table a wide one. */
    private static Optional<LongHeader> keyedByCells(Sheet sheet, LongHeader header, InputSettings settings) {
        List<Row> top = sheet.top();
        List<Row> data = top.stream()
                .dropWhile(row -> row.line() <= header.row().line() || !Dates.isDate(row.text(header.date())))
                .toList();
        if (top.subList(0, top.size() - data.size()).stream()
                .flatMap(row -> row.filled().stream())
                .anyMatch(cell -> RowSeries.namesTenor(cell, settings))) {
            return Optional.empty();
        }
        return header.others()
                .filter(column -> data.stream().anyMatch(row -> RowSeries.namesTenor(row.text(column), settings)))
                .mapToObj(header::withKey)
                .findFirst();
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
