package dev.headroom.ingest.volatility;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.market.layout.DatedRows;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.VolatilityQuote;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** A volatility to a row. Columns may come in any order, and those that a file's kinds do not need may be left out. */
record PlainVolatilities(Sheet sheet, Row header, InputSettings settings) implements VolatilityLayout {
    static final String HEADER = "date,currency,kind,series,expiry,tenor,moneyness_pct,quote,vol";

    private static final List<String> VOL = List.of("vol", "volatility", "impliedvol", "impliedvolatility");
    private static final List<String> MONEYNESS = List.of("moneynesspct", "moneyness");

    static Optional<VolatilityLayout> of(Sheet sheet, InputSettings settings) {
        return sheet.find(row -> {
                    List<String> keys = keys(row);
                    boolean vol = VOL.stream().anyMatch(keys::contains);
                    return keys.contains("expiry")
                            ? vol || keys.contains("kind")
                            : vol && keys.contains("kind") && keys.contains("quote");
                })
                .map(header -> new PlainVolatilities(sheet, header, settings));
    }

    @Override
    public List<DatedVolatility> read(Notes notes) {
        int vol = required(VOL);
        int kind = required(List.of("kind"));
        int expiry = required(List.of("expiry"));
        int quote = required(List.of("quote"));
        int currency = settings.currency() == null ? required(List.of("currency")) : column(List.of("currency"));
        int series = column(List.of("series"));
        int tenor = column(List.of("tenor"));
        int moneyness = column(MONEYNESS);
        String unit = settings.market().tenorUnit("");
        List<DatedVolatility> found = new ArrayList<>();
        DatedRows.forEach(sheet.below(header), header, required(List.of("date")), settings, notes, (row, date) -> {
            row.requireWithin(header.width());
            if (row.endsBefore(vol)) {
                throw row.error("the row has " + row.cells().size() + " cells but the header has " + header.width()
                        + "; add what is missing");
            }
            if (Cells.isMissing(row.text(vol))) {
                notes.leftOut(row, "no volatility");
                return;
            }
            VolatilityQuote read = row.read(() -> new VolatilityQuote(
                    label(VolatilityQuote.Kind.class, "kind", row.text(kind)),
                    row.text(series),
                    Tenors.parse(row.text(expiry), unit),
                    Cells.isMissing(row.text(tenor)) ? null : Tenors.parse(row.text(tenor), unit),
                    Cells.isMissing(row.text(moneyness)) ? null : Numbers.small(row, moneyness, "the moneyness"),
                    label(VolatilityQuote.Unit.class, "quote", row.text(quote)),
                    Numbers.small(row, vol, "the volatility")));
            if (read.quote() == VolatilityQuote.Unit.NORMAL_BP && Numbers.isPercent(row.text(vol))) {
                throw row.error("the volatility " + Cells.quoted(row.text(vol))
                        + " is a percentage, but its quote is normal-bp; write it like 65");
            }
            if (read.moneynessPct() != null && read.moneynessPct() < DatedVolatility.LOWEST) {
                throw row.error(
                        "the moneyness is " + read.moneynessPct() + "; give it in percent, such as 100 at the money");
            }
            String code = currency < 0
                    ? String.valueOf(settings.currency())
                    : row.text(currency).toUpperCase(Locale.ROOT);
            found.add(new DatedVolatility(code, date, read, row));
        });
        return found;
    }

    private static <E> E label(Class<E> type, String column, String text) {
        try {
            return Labels.parse(type, Cells.words(text).replace(' ', '-'));
        } catch (BadInputException e) {
            throw new BadInputException("the " + column + " " + e.getMessage(), e);
        }
    }

    private static List<String> keys(Row row) {
        return row.cells().stream().map(Cells::key).toList();
    }

    private int column(List<String> names) {
        List<String> keys = keys(header);
        int[] columns = IntStream.range(0, keys.size())
                .filter(column -> names.contains(keys.get(column)))
                .toArray();
        if (columns.length > 1) {
            throw header.error("there are two columns '" + names.get(0) + "'; keep one");
        }
        return columns.length == 0 ? -1 : columns[0];
    }

    private int required(List<String> names) {
        int column = column(names);
        if (column < 0) {
            throw header.error(
                    "there is no column '" + names.get(0) + "'; the plain layout of volatilities is " + HEADER);
        }
        return column;
    }
}
