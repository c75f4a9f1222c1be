package dev.headroom.ingest.volatility;

import static java.util.Objects.requireNonNull;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.Countries;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.VolatilityQuote;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * At-the-money swaption volatilities as brokers send them: expiries down, tenors across. The date and the currency are
 * in columns before the expiries, or else in the titles, the sheet's name or the file's. Grids of several dates may follow
 * each other, each under its own title.
 *
 * @param expiries the column of the expiries; the tenors follow it
 */
record SwaptionGrid(Sheet sheet, Row header, int expiries, InputSettings settings) implements VolatilityLayout {
    private static final Pattern DATE = Pattern.compile(
            "(?<![\\d.])(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}"
                    + "|\\d\\d?[-. ]{0,2}\\p{L}{3,9}[-. ]{0,2}\\d{2,4}|\\p{L}{3,9} \\d\\d?,? \\d{4}|(?:19|20)\\d{6})(?!\\d)");
    private static final Pattern CURRENCY = Pattern.compile("(?<!\\p{L})\\p{L}{3}(?!\\p{L})");
    private static final Pattern OF_SWAPTIONS =
            Pattern.compile("\\b(swaptions?|vols?|volatilit\\w+|expiry|expiries|option|atm|bpvol)\\b");
    private static final Pattern OTHER_QUOTES = Pattern.compile(
            "\\b(log ?normal|black|shifted|premiums?|premia|prices?|strikes?|forward rates?|daily|per day|bp day)\\b");

    /** Normal volatilities below this are decimals; from here to {@link DatedVolatility#LOWEST} they are percent. */
    private static final double LOWEST_PERCENT = 0.05;

    private static final int MOST_LEADING_COLUMNS = 3;

    static Optional<VolatilityLayout> of(Sheet sheet, InputSettings settings) {
        List<Row> top = sheet.top();
        for (int i = 0; i + 1 < top.size(); i++) {
            Row header = top.get(i);
            for (int column = 0; column <= MOST_LEADING_COLUMNS && column + 2 < header.width(); column++) {
                if (isHeader(header, column, settings)
                        && tenor(top.get(i + 1).text(column), header, column, settings) != null) {
                    SwaptionGrid grid = new SwaptionGrid(sheet, header, column, settings);
                    // Bare numbers could be any table, so those need a word that says what this one is.
                    boolean plain = Tenors.whole(top.get(i + 1).text(column), null) != null
                            && Tenors.whole(header.text(column + 1), null) != null;
                    if (plain || OF_SWAPTIONS.matcher(grid.words()).find()) {
                        return Optional.of(grid);
                    }
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public List<DatedVolatility> read(Notes notes) {
        record Cell(String currency, LocalDate date, Tenor expiry, Tenor tenor, double value, Row row) {}
        List<Cell> cells = new ArrayList<>();
        List<Row> titles = new ArrayList<>(sheet.above(header));
        titles.add(header);
        Row current = header;
        boolean inGrid = false;
        List<Row> rows = sheet.below(header);
        for (Row row : rows) {
            Tenor expiry = tenor(row.text(expiries), current, expiries, settings);
            if (expiry == null) {
                if (inGrid) {
                    titles = new ArrayList<>();
                }
                inGrid = false;
                titles.add(row);
                if (isHeader(row, expiries, settings)) {
                    current = row;
                } else if (row.cells().stream()
                                        .skip(expiries + 1)
                                        .filter(Numbers::isSmall)
                                        .count()
                                > 1
                        && !row.isTotal()) {
                    throw row.error(Cells.quoted(row.text(expiries))
                            + " is not an expiry; write a number and a unit, like 6m or 10y");
                }
                continue;
            }
            requireNormal(titles);
            inGrid = true;
            row.requireWithin(current.width());
            String currency = currency(row, titles);
            LocalDate date = date(row, titles);
            for (int column = expiries + 1; column < current.width(); column++) {
                if (!Cells.isMissing(row.text(column))) {
                    Tenor tenor = requireNonNull(tenor(current.text(column), current, expiries, settings));
                    double value = Numbers.small(row, column, "the volatility");
                    if (Numbers.isPercent(row.text(column)) && value >= DatedVolatility.LOWEST) {
                        throw row.error("a volatility of " + row.text(column)
                                + " is a lognormal one; give normal volatilities, in basis points");
                    }
                    cells.add(new Cell(currency, date, expiry, tenor, value, row));
                }
            }
        }
        int places = placesToBasisPoints(
                cells.stream().mapToDouble(Cell::value).sorted().toArray(), notes);
        return cells.stream()
                .map(cell -> new DatedVolatility(
                        cell.currency,
                        cell.date,
                        cell.row.read(() -> new VolatilityQuote(
                                VolatilityQuote.Kind.SWAPTION,
                                "",
                                cell.expiry,
                                cell.tenor,
                                null,
                                VolatilityQuote.Unit.NORMAL_BP,
                                Numbers.shift(cell.value, places))),
                        cell.row))
                .toList();
    }

    private static boolean isHeader(Row row, int corner, InputSettings settings) {
        return row.width() > corner + 2
                && tenor(row.text(corner), row, corner, settings) == null
                && !Dates.isDate(row.text(corner + 1))
                && IntStream.range(corner + 1, row.width())
                        .allMatch(column -> tenor(row.text(column), row, corner, settings) != null);
    }

    /** Bare numbers take the unit that the corner names, or that of the settings. */
    private static @Nullable Tenor tenor(String text, Row header, int corner, InputSettings settings) {
        return Tenors.whole(text, settings.market().tenorUnit(header.text(corner)));
    }

    private void requireNormal(List<Row> titles) {
        for (Row title : titles) {
            String words = Cells.words(String.join(" ", title.filled()));
            Matcher other = OTHER_QUOTES.matcher(words);
            if (other.find()) {
                throw title.error("by the word '" + other.group()
                        + "', the grid holds something other than normal volatilities a year; use a grid"
                        + " of those, in basis points, or correct the title");
            }
            if (title.filled().size() > 2 && words.matches("(swap )?tenor .*expiry .*")) {
                throw title.error(
                        "the corner says that tenors run down and expiries across; turn the grid, or correct the corner");
            }
        }
    }

    private int placesToBasisPoints(double[] sorted, Notes notes) {
        double median = sorted.length == 0 ? DatedVolatility.LOWEST : sorted[sorted.length / 2];
        if (median >= DatedVolatility.LOWEST) {
            return 0;
        }
        boolean decimals = median < LOWEST_PERCENT;
        notes.add("warning: " + sheet.source()
                + ": the volatilities are too small for basis points, so they are read as normal" + " volatilities in "
                + (decimals ? "decimals" : "percent"));
        return decimals ? 4 : 2;
    }

    private LocalDate date(Row row, List<Row> titles) {
        for (List<Row> place : places(row, titles)) {
            List<LocalDate> dates =
                    place.stream().flatMap(this::dates).distinct().toList();
            if (dates.size() > 1) {
                throw place.get(0)
                        .error("the swaption grid is headed by the dates " + dates + "; keep only that of its quotes");
            }
            if (!dates.isEmpty()) {
                return dates.get(0);
            }
        }
        throw header.error(
                "the swaption grid has no date; write one like 2024-12-31 in its corner, in a line above it or in the file's name");
    }

    private Stream<LocalDate> dates(Row row) {
        return DATE.matcher(String.join(" | ", row.filled()))
                .results()
                .map(MatchResult::group)
                .filter(Dates::isDate)
                .map(row::holding)
                .map(alone ->
                        new Dates(List.of(alone), 0, Dates.Era.HISTORY, settings.dateOrder()).read(alone, "the date"));
    }

    private String currency(Row row, List<Row> titles) {
        return Stream.concat(places(row, titles).stream().flatMap(List::stream), sheet.above(header).stream())
                .flatMap(place ->
                        CURRENCY.matcher(String.join(" ", place.filled())).results())
                .map(MatchResult::group)
                .filter(word -> !word.matches("(?i)all|top|try|cup|pen|mad|sos|bob|gel|mop"))
                .map(word -> word.toUpperCase(Locale.ROOT))
                .filter(Countries::isCurrency)
                .findFirst()
                .or(() -> Optional.ofNullable(settings.currency()))
                .orElseThrow(() -> header.error(
                        "the swaption grid names no currency; put its code in a line above it, or give --currency"));
    }

    /** Where a row's date and currency may stand, the nearest first. */
    private List<List<Row>> places(Row row, List<Row> titles) {
        return List.of(
                List.of(row.holding(String.join(" | ", row.cells().subList(0, expiries)))),
                titles,
                List.of(header.holding(sheet.name())),
                List.of(header.holding(fileName())));
    }

    private String words() {
        return Cells.words(Stream.concat(sheet.above(header).stream(), Stream.of(header))
                .flatMap(row -> row.filled().stream())
                .collect(Collectors.joining(" ", fileName() + " ", "")));
    }

    private String fileName() {
        return sheet.source().replaceFirst(".*[/\\\\]", "");
    }
}
