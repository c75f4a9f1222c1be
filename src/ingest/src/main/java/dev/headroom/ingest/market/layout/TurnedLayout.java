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
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A tenor to a row and a date to a column. */
public record TurnedLayout(Sheet sheet, Row header, int tenorColumn, InputSettings settings) implements MarketLayout {
    public static Optional<MarketLayout> of(Sheet sheet, InputSettings settings) {
        List<Row> top = sheet.top();
        for (int i = 0; i + 1 < top.size(); i++) {
            Row header = top.get(i);
            Row first = top.get(i + 1);
            int column = first.cells().indexOf(first.filled().get(0));
            if (header.width() > column + 1
                    && header.cells().subList(column + 1, header.width()).stream()
                            .allMatch(Dates::isDate)
                    && Tenors.whole(first.text(column), settings.market().tenorUnit(header.text(column))) != null
                    && !SeriesLabel.isOtherTable(sheet, top.subList(0, i))) {
                return Optional.of(new TurnedLayout(sheet, header, column, settings));
            }
        }
        return Optional.empty();
    }

    @Override
    public List<Observation> read(Notes notes) {
        List<Row> cells = header.turned().subList(tenorColumn + 1, header.width());
        Dates reader = new Dates(cells, 0, Dates.Era.HISTORY, settings.dateOrder());
        Map<Integer, LocalDate> dates = new TreeMap<>();
        cells.forEach(cell -> dates.put(tenorColumn + 1 + dates.size(), reader.read(cell, "the date")));
        String unit = settings.market().tenorUnit(header.text(tenorColumn));
        List<Observation> observations = new ArrayList<>();
        for (Row row : sheet.below(header)) {
            if (row.isComment() || row.isTotal()) {
                notes.leftOut(row, "a comment or a total");
                continue;
            }
            row.requireWithin(header.width());
            String name = row.text(tenorColumn);
            Series series = SeriesLabel.UNKNOWN
                    .withTenor(row.read(() -> Tenors.parse(name, unit)))
                    .complete(sheet.source(), name, settings.flags());
            dates.forEach((column, date) -> {
                if (Cells.isMissing(row.text(column))) {
                    notes.add(row, "some dates have no rate");
                } else {
                    observations.add(Observation.read(series, date, row, column));
                }
            });
        }
        return observations;
    }
}
