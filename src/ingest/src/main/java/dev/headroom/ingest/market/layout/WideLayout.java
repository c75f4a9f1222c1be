package dev.headroom.ingest.market.layout;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.Series;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A date to a row and a series to a column, under any number of title and header rows. */
public record WideLayout(Sheet sheet, int dateColumn, WideHeader header, InputSettings settings)
        implements MarketLayout {
    private static final int DATE_COLUMNS_SEARCHED = 300;

    public static Optional<MarketLayout> of(Sheet sheet, InputSettings settings) {
        List<Row> top = sheet.top();
        int width = top.stream().mapToInt(Row::width).max().orElse(0);
        int dateColumn = 0;
        long mostDates = 0;
        for (int column = 0; column < Math.min(width, DATE_COLUMNS_SEARCHED); column++) {
            long dates = countDates(top, column);
            // A second column of the same dates, or one more of them in a title, does not displace the first.
            if (dates > 2 * mostDates) {
                mostDates = dates;
                dateColumn = column;
            }
        }
        for (int i = 1; i < top.size(); i++) {
            if (Dates.isDate(top.get(i).text(dateColumn)) && hasValues(top.get(i), dateColumn)) {
                Optional<WideHeader> header = WideHeader.of(sheet, top.subList(0, i), dateColumn, settings);
                int column = dateColumn;
                return header.map(found -> new WideLayout(sheet, column, found, settings));
            }
        }
        return Optional.empty();
    }

    private static long countDates(List<Row> rows, int column) {
        return rows.stream()
                .map(row -> row.text(column))
                .filter(text -> text.length() >= 5 && Dates.isDate(text))
                .count();
    }

    private static boolean hasValues(Row row, int dateColumn) {
        return IntStream.range(0, row.width())
                .anyMatch(column -> column != dateColumn && Numbers.isSmall(row.text(column)));
    }

    @Override
    public List<Observation> read(Notes notes) {
        List<Row> rows = body();
        RowLabels labels = new RowLabels(header.names(), header.others(), rows, false, settings);
        Function<Row, Optional<Map<Integer, Series>>> seriesOf = labels.once(-1, row -> series(row, labels));
        header.noteUnused(labels, notes);
        List<Observation> observations = new ArrayList<>();
        Map<String, Integer> gaps = new TreeMap<>();
        int width = header.width();
        DatedRows.forEach(rows, header.names(), dateColumn, settings, notes, (row, date) -> {
            row.requireWithin(width);
            if (row.endsBefore(width - 1) && row.filled().size() > 1) {
                notes.add(row, "fewer cells than the header; the last columns were taken as blank");
            }
            if (labels.readsAny() && row.filled().size() == 1) {
                notes.leftOut(row, "nothing but a date");
                return;
            }
            Optional<Map<Integer, Series>> columns = seriesOf.apply(row);
            if (columns.isEmpty()) {
                notes.leftOut(row, RowLabels.LEFT_OUT);
                return;
            }
            columns.get().forEach((column, series) -> {
                if (Cells.isMissing(row.text(column))) {
                    gaps.merge(series.name(), 1, Integer::sum);
                } else {
                    observations.add(Observation.read(series, date, row, column));
                }
            });
        });
        labels.noteDoubts(sheet.source(), notes);
        SeriesCodes.remark(sheet.source(), observations, notes);
        if (!gaps.isEmpty()) {
            int cells = gaps.values().stream().mapToInt(Integer::intValue).sum();
            notes.add(sheet.source() + ": cells with no rate: " + cells + ", in " + WideHeader.some(gaps.keySet()));
        }
        if (header.isMonthly()
                && observations.stream().allMatch(seen -> seen.date().getDayOfMonth() == 1)) {
            notes.add(sheet.source() + ": each month's value is dated at the month's end, when it became known");
            observations.replaceAll(seen -> {
                LocalDate end = seen.date().with(TemporalAdjusters.lastDayOfMonth());
                return new Observation(seen.series(), end, seen.value(), seen.row(), seen.column());
            });
        }
        return observations;
    }

    private Optional<Map<Integer, Series>> series(Row row, RowLabels labels) {
        Optional<Map<Integer, Series>> columns = labels.of(row).map(header::series);
        columns.ifPresent(found -> found.values().forEach(series -> labels.readAs(row, series)));
        return columns;
    }

    /** From the first row under the names that has a date or a rate, so that a bad first date is not a header. */
    private List<Row> body() {
        return sheet.below(header.names()).stream()
                .dropWhile(row -> !Dates.isDate(row.text(dateColumn))
                        && header.rateColumns().stream()
                                .noneMatch(column -> row.text(column).matches("-?\\d+[.,]\\d+ ?%?")))
                .toList();
    }
}
