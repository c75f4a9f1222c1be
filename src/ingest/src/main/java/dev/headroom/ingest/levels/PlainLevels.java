package dev.headroom.ingest.levels;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.market.layout.DatedRows;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.LevelKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A level to a row: the plain layout, and its relatives whose currency, kind or series the flags give. */
record PlainLevels(Sheet sheet, Row header, InputSettings settings) implements LevelLayout {
    static final String HEADER = "date,currency,series,kind,level";

    static Optional<LevelLayout> of(Sheet sheet, InputSettings settings) {
        return sheet.find(row -> {
                    List<String> keys = row.cells().stream().map(Cells::key).toList();
                    boolean named = keys.contains("series") && keys.contains("kind");
                    boolean ofRates = keys.contains("tenor") || keys.contains("maturity") || keys.contains("curve");
                    return !ofRates
                            && keys.contains("date")
                            && (named
                                    || (keys.contains("level") && (keys.contains("kind") || settings.kind() != null)));
                })
                .map(header -> new PlainLevels(sheet, header, settings));
    }

    @Override
    public List<DatedLevel> read(Notes notes) {
        List<Row> rows = sheet.below(header);
        int level = column("level");
        if (level < 0) {
            throw header.error("there is no column 'level'; the plain layout of levels is " + HEADER);
        }
        Function<Row, String> currency = cell("currency", settings.currency());
        Function<Row, String> series = cell("series", settings.series());
        Function<Row, String> kind = cell("kind", settings.kind());
        ToDoubleFunction<Row> numbers = LevelLayout.numbers(rows, level, "the level", settings);
        int width = header.width();
        List<DatedLevel> levels = new ArrayList<>();
        DatedRows.forEach(rows, header, column("date"), settings, notes, (row, date) -> {
            row.requireWithin(width);
            if (row.endsBefore(level)) {
                throw row.error("the row has " + row.cells().size() + " cells but the header has " + width
                        + "; add what is missing");
            }
            if (Cells.isMissing(row.text(level))) {
                notes.leftOut(row, "no level");
            } else {
                levels.add(DatedLevel.of(
                        currency.apply(row),
                        kind(row, kind.apply(row)),
                        series.apply(row),
                        date,
                        numbers.applyAsDouble(row),
                        row));
            }
        });
        return levels;
    }

    private static LevelKind kind(Row row, String text) {
        try {
            return Labels.parse(LevelKind.class, text);
        } catch (BadInputException e) {
            throw row.error("the kind " + e.getMessage());
        }
    }

    private int column(String name) {
        List<String> keys = header.cells().stream().map(Cells::key).toList();
        if (keys.indexOf(name) != keys.lastIndexOf(name)) {
            throw header.error("there are two columns '" + name + "'; keep one");
        }
        return keys.indexOf(name);
    }

    private Function<Row, String> cell(String name, @Nullable Object flag) {
        int column = column(name);
        if (column >= 0) {
            return row -> row.text(column);
        }
        if (flag == null) {
            throw header.error("there is no column '" + name + "'; add it, as in " + HEADER + ", or give --" + name);
        }
        return row -> flag.toString();
    }
}
