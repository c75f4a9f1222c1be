package dev.headroom.ingest.market.layout;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.Series;
import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.market.Tenor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A rate to a row: the plain layout, its relatives that lack some columns, and downloads with a series key. */
public record LongLayout(Sheet sheet, LongHeader header, InputSettings settings) implements MarketLayout {
    public static Optional<MarketLayout> of(Sheet sheet, InputSettings settings) {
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
                .anyMatch(cell -> namesTenor(cell, settings))) {
            return Optional.empty();
        }
        return header.others().stream()
                .filter(column -> data.stream().anyMatch(row -> namesTenor(row.text(column), settings)))
                .map(header::withKey)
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
        RowLabels labels = new RowLabels(header.row(), header.others(), rows, isPlain(), settings);
        Function<Row, Optional<Series>> seriesOf =
                labels.once(header.tenorOrKey(), row -> row.read(() -> series(row, labels)));
        List<Observation> observations = new ArrayList<>();
        int width = header.row().width();
        DatedRows.forEach(rows, header.row(), header.date(), settings, notes, (row, date) -> {
            row.requireWithin(width);
            if (row.endsBefore(header.rate())) {
                throw row.error("the row has " + row.cells().size() + " cells but the header has " + width
                        + "; add what is missing");
            }
            Optional<Series> series = seriesOf.apply(row);
            if (series.isEmpty()) {
                notes.leftOut(row, RowLabels.LEFT_OUT);
            } else if (Cells.isMissing(row.text(header.rate()))) {
                notes.leftOut(row, "no rate");
            } else {
                observations.add(Observation.read(series.get(), date, row, header.rate()));
            }
        });
        labels.noteDoubts(sheet.source(), notes);
        SeriesCodes.remark(sheet.source(), observations, notes);
        return observations;
    }

    private Optional<Series> series(Row row, RowLabels labels) {
        String text = row.text(header.tenorOrKey());
        if (labels.isIgnored(text)) {
            return Optional.empty();
        }
        SeriesLabel mapped = labels.mapped(text);
        String rate = header.row().text(header.rate());
        SeriesLabel own = header.tenor() < 0 ? ofKey(text) : mapped.tenor() == null ? ofTenor(text) : mapped;
        if (mapped.orElse(own).tenor() == null) {
            return Optional.empty();
        }
        // A publisher's code says what its series is, whatever words stand beside it.
        boolean coded = header.tenor() < 0 && SeriesCodes.in(text) != null;
        Optional<Series> series = (coded ? Optional.of(SeriesLabel.UNKNOWN) : labels.of(row))
                .map(said -> mapped.orElse(said)
                        .orElse(own)
                        .orElse(SeriesLabel.ofWords(rate))
                        .complete(row.place(), header.tenor() < 0 ? text : rate, settings.flags()));
        series.filter(unused -> !coded).ifPresent(found -> labels.readAs(row, found));
        return series;
    }

    private SeriesLabel ofTenor(String text) {
        String unit = settings.market().tenorUnit(header.row().text(header.tenor()));
        return SeriesLabel.UNKNOWN.withTenor(Tenors.parse(text, unit));
    }

    private static SeriesLabel ofKey(String code) {
        SeriesCodes publisher = SeriesCodes.in(code);
        // A publisher's code for a forward or a slope can hold a tenor too, so only a plain name is searched for one.
        Tenor named = code.contains(".") || SeriesLabel.isOtherMeasure(code) ? null : Tenors.within(code);
        return publisher == null ? SeriesLabel.ofWords(code).withTenor(named) : publisher.label();
    }

    private static boolean namesTenor(String text, InputSettings settings) {
        return SeriesLabel.mapped(text, settings.market().columns())
                        .orElse(ofKey(text))
                        .tenor()
                != null;
    }
}
