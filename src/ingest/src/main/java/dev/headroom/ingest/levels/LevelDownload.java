package dev.headroom.ingest.levels;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.market.layout.DatedRows;
import dev.headroom.ingest.market.layout.LongHeader;
import dev.headroom.ingest.market.layout.SeriesCodes;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.LevelKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A date to a row and a series to a column, as a publisher or a vendor gives them. */
record LevelDownload(Sheet sheet, Row header, int dateColumn, Source source, InputSettings settings)
        implements LevelLayout {
    private static final Pattern DATE = Pattern.compile("date|observationdate|timeperiod|period|month|quarter|datum");

    /** The columns that can hold a price, best first. */
    private static final List<String> CLOSES =
            List.of("adjclose", "adjustedclose", "close", "closelast", "closeprice", "closingprice");

    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());

    enum Source {
        /** A price, with the day's other figures beside it. */
        PRICES,
        /** Columns named by currencies, in units per euro. */
        ECB,
        /** Columns named by FRED's codes, or by the user. */
        NAMED
    }

    private record Column(int index, String currency, LevelKind kind, String series) {}

    static Optional<LevelLayout> of(Sheet sheet, InputSettings settings) {
        return sheet.find(row -> row.filled().size() > 1 && dateColumn(row) >= 0)
                .filter(header -> header.filled().stream().noneMatch(name -> isMappedToRates(name, settings)))
                .flatMap(header -> source(sheet, header, settings)
                        .map(source -> new LevelDownload(sheet, header, dateColumn(header), source, settings)));
    }

    private static Optional<Source> source(Sheet sheet, Row header, InputSettings settings) {
        List<String> names =
                valueColumns(sheet, header).stream().map(header::text).toList();
        List<String> codes =
                names.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList();
        if (closeColumn(header) >= 0) {
            return Optional.of(Source.PRICES);
        }
        if (codes.contains("USD")
                && !codes.contains("EUR")
                && CURRENCIES.containsAll(codes)
                && (names.size() > 1 || settings.kind() == null)) {
            return Optional.of(Source.ECB);
        }
        boolean ofRates = LongHeader.of(header).namesSeries() || names.stream().anyMatch(LevelDownload::namesRate);
        boolean exchangeRates =
                names.stream().anyMatch(name -> FredCodes.exchangeRate(name).isPresent());
        return !ofRates && (exchangeRates || settings.kind() != null) ? Optional.of(Source.NAMED) : Optional.empty();
    }

    /** A code such as CP0000EZ19M086NEST only seems to hold a tenor. */
    private static boolean namesRate(String name) {
        return SeriesCodes.in(name) != null || (!name.matches("[A-Z][A-Z0-9]{5,}") && Tenors.within(name) != null);
    }

    private static boolean isMappedToRates(String name, InputSettings settings) {
        return SeriesLabel.mapped(name, settings.market().columns()).tenor() != null;
    }

    private static int dateColumn(Row row) {
        return IntStream.range(0, row.width())
                .filter(column -> DATE.matcher(Cells.key(row.text(column))).matches())
                .findFirst()
                .orElse(-1);
    }

    private static int closeColumn(Row header) {
        List<String> keys = header.cells().stream().map(Cells::key).toList();
        return CLOSES.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private static List<Integer> valueColumns(Sheet sheet, Row header) {
        int date = dateColumn(header);
        List<Row> dated =
                sheet.top().stream().filter(row -> Dates.isDate(row.text(date))).toList();
        return IntStream.range(0, header.width())
                .filter(column -> column != date && !header.text(column).isEmpty() && !holdsWords(dated, column))
                .boxed()
                .toList();
    }

    /** Whether a column is one of remarks: it has some text, and no digit. */
    private static boolean holdsWords(List<Row> rows, int column) {
        return rows.stream().noneMatch(row -> row.text(column).chars().anyMatch(Character::isDigit))
                && rows.stream().anyMatch(row -> !Cells.isMissing(row.text(column)));
    }

    @Override
    public List<DatedLevel> read(Notes notes) {
        List<Column> columns = source == Source.PRICES ? List.of(price(notes)) : named(notes);
        Map<Row, LocalDate> dates = new LinkedHashMap<>();
        int width = header.width();
        DatedRows.forEach(sheet.below(header), header, dateColumn, settings, notes, (row, date) -> {
            row.requireWithin(width);
            dates.put(row, date);
        });
        List<Row> rows = List.copyOf(dates.keySet());
        List<DatedLevel> levels = new ArrayList<>();
        int gaps = 0;
        for (Column column : columns) {
            String name = header.text(column.index());
            ToDoubleFunction<Row> numbers = LevelLayout.numbers(rows, column.index(), name, settings);
            List<DatedLevel> own = new ArrayList<>();
            dates.forEach((row, date) -> {
                if (!Cells.isMissing(row.text(column.index()))) {
                    double printed = numbers.applyAsDouble(row);
                    double level = source == Source.ECB && printed > 0 ? 1 / printed : printed;
                    own.add(DatedLevel.of(column.currency(), column.kind(), column.series(), date, level, row));
                }
            });
            gaps += own.isEmpty() ? 0 : rows.size() - own.size();
            levels.addAll(source == Source.NAMED ? atPeriodEnds(own, name, notes) : own);
        }
        if (source == Source.ECB) {
            levels.forEach(LevelDownload::requirePerEuro);
            notes.add(sheet.source()
                    + ": read as the ECB's reference rates, in units per euro, so each level is 1 / the printed rate");
        }
        if (gaps > 0) {
            notes.add(sheet.source() + ": cells with no level: " + gaps);
        }
        return levels;
    }

    /** A table of the same shape may hold prices in another currency, or in euros. The euro has never bought under 88 yen. */
    private static void requirePerEuro(DatedLevel seen) {
        if (seen.level().series().equals("JPY") && seen.level().level() > 0.1) {
            throw seen.row()
                    .error("this is not a number of yen per euro, so the table is not the ECB's; write it as "
                            + PlainLevels.HEADER);
        }
    }

    private Column price(Notes notes) {
        int column = closeColumn(header);
        Column price = flagged(column, settings.series());
        notes.add(sheet.source() + ": the level is " + Cells.quoted(header.text(column))
                + (Cells.key(header.text(column)).startsWith("adj") ? ", which allows for splits and dividends" : ""));
        return price;
    }

    private List<Column> named(Notes notes) {
        List<Integer> read = valueColumns(sheet, header);
        IntStream.range(0, header.width())
                .filter(column -> column != dateColumn
                        && !read.contains(column)
                        && !header.text(column).isEmpty())
                .forEach(column -> notes.add(sheet.source() + ": the column " + Cells.quoted(header.text(column))
                        + " was left out: it holds words"));
        return read.stream().map(index -> column(index, read.size() == 1)).toList();
    }

    private Column column(int index, boolean alone) {
        String name = header.text(index);
        if (source == Source.ECB) {
            return new Column(index, "EUR", LevelKind.FX, name);
        }
        return FredCodes.exchangeRate(name)
                .map(pair -> new Column(index, pair.currency(), LevelKind.FX, pair.foreign()))
                .orElseGet(() -> flagged(index, settings.series() != null && alone ? settings.series() : name));
    }

    private Column flagged(int index, @Nullable String series) {
        String currency = settings.currency();
        LevelKind kind = settings.kind();
        if (currency != null && kind != null && series != null) {
            return new Column(index, currency, kind, series);
        }
        String missing = Stream.of(
                        currency == null ? "--currency (such as EUR)" : "",
                        kind == null ? "--kind (equity, property, fx or cpi)" : "",
                        series == null ? "--series (the name that a position's index gives)" : "")
                .filter(flag -> !flag.isEmpty())
                .collect(Collectors.joining(" and "));
        throw new BadInputException(
                sheet.source() + " does not say what " + Cells.quoted(header.text(index)) + " holds; give " + missing);
    }

    /** FRED dates a month, a quarter or a year on its first day, when its value was not yet known. */
    private List<DatedLevel> atPeriodEnds(List<DatedLevel> levels, String name, Notes notes) {
        boolean oneDay = levels.size() == 1
                && EnumSet.of(LevelKind.FX, LevelKind.EQUITY)
                        .contains(levels.get(0).level().kind());
        if (levels.isEmpty()
                || oneDay
                || levels.stream().anyMatch(seen -> seen.date().getDayOfMonth() != 1)) {
            return levels;
        }
        int months = IntStream.of(12, 6, 3)
                .filter(length -> levels.size() > 1
                        && levels.stream().allMatch(seen -> (seen.date().getMonthValue() - 1) % length == 0))
                .findFirst()
                .orElse(1);
        notes.add(sheet.source() + ": each value of " + name + " is dated at the end of its "
                + (months == 1 ? "month" : months + " months"));
        return levels.stream()
                .map(seen -> seen.on(seen.date().plusMonths(months).minusDays(1)))
                .toList();
    }
}
