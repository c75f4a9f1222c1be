package dev.headroom.ingest.holdings;

import static dev.headroom.ingest.labels.HoldingsField.CURRENCY;
import static dev.headroom.ingest.labels.HoldingsField.ID;
import static dev.headroom.ingest.labels.HoldingsField.ISSUER;
import static dev.headroom.ingest.labels.HoldingsField.NAME;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;
import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.Countries;
import dev.headroom.ingest.labels.HoldingsField;
import dev.headroom.ingest.labels.Mappings;
import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads a portfolio from the plain layout, or from a custodian's or fund provider's list of holdings. */
public final class PortfolioFiles {
    private static final int MAX_POSITIONS = 200_000;

    private final Path file;
    private final InputSettings settings;
    private final Notes notes = new Notes();
    private final Map<String, Row> ids = new HashMap<>();
    private final Map<String, Integer> lots = new HashMap<>();

    private PortfolioFiles(Path file, InputSettings settings) {
        this.file = file;
        this.settings = settings;
    }

    /**
     * Reads a portfolio whose id is the file's name without its ending.
     *
     * <p>The positions are ordered by id, so that the order of the rows cannot reach a figure's last digits.
     */
    public static Holdings read(Path file, InputSettings settings) {
        return new PortfolioFiles(file, settings).read();
    }

    private Holdings read() {
        Map<HoldingsHeader, Map<Row, PositionType>> tables = new LinkedHashMap<>();
        for (HoldingsHeader header : headers()) {
            header.requireComplete();
            require(
                    header.sheet().below(header.row()).size() <= MAX_POSITIONS,
                    "%s has more than %,d positions; split it into several portfolios",
                    file,
                    MAX_POSITIONS);
            tables.put(header, HoldingsRows.of(header, settings.holdings(), notes));
        }
        String currency = currency(tables);
        List<Position> positions = new ArrayList<>();
        tables.forEach((header, rows) -> positions.addAll(positions(header, rows, currency)));
        positions.sort(Comparator.comparing(Position::id));
        String id = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return new Holdings(new Portfolio(id, currency, positions, notes.figureWarnings()), notes.toList());
    }

    private List<HoldingsHeader> headers() {
        List<String> named = settings.holdings().sheets();
        List<Sheet> sheets = Sheet.read(file, named, settings.encoding(), notes);
        List<HoldingsHeader> headers = sheets.stream()
                .flatMap(sheet -> HoldingsHeader.of(sheet, settings.holdings()).stream())
                .toList();
        require(
                !headers.isEmpty() && (named.isEmpty() || headers.size() == sheets.size()),
                "%s: no header of holdings was found. The plain one is"
                        + " id,type,issuer,rating,currency,notional,coupon_pct,frequency,maturity; name other headers"
                        + " in the settings, like input.holdings.columns.notional=HEADER",
                sheets.size() == 1 ? sheets.get(0).rows().get(0).place() : file);
        require(
                headers.size() == 1 || !named.isEmpty(),
                "%s has holdings on the sheets %s; name those to read in input.holdings.sheets",
                file,
                Sheet.names(headers.stream().map(HoldingsHeader::sheet).toList()));
        return headers;
    }

    /** That of the settings if a row has it or none has any, and else the one that most rows have. */
    private String currency(Map<HoldingsHeader, Map<Row, PositionType>> tables) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        tables.forEach((header, rows) ->
                rows.keySet().forEach(row -> counts.merge(currency(header, row), 1, Integer::sum)));
        counts.remove("");
        String given = settings.currency();
        if (given != null && (counts.isEmpty() || counts.containsKey(given))) {
            return given;
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow(() -> new BadInputException(file + " does not say its currency; give --currency"))
                .getKey();
    }

    /** By the row's own cell, or by a header such as "Nominal (EUR)"; empty if neither says. */
    private static String currency(HoldingsHeader header, Row row) {
        String code = header.text(row, CURRENCY).toUpperCase(Locale.ROOT);
        if (!header.has(CURRENCY)) {
            String named = SeriesLabel.ofWords(header.name(NOTIONAL)).currency();
            return named == null ? "" : named;
        }
        if (!code.isEmpty() && !code.matches("[A-Z]{3}")) {
            throw row.error("the currency " + Cells.quoted(code) + " is not a code such as EUR");
        }
        return code;
    }

    private List<Position> positions(HoldingsHeader header, Map<Row, PositionType> rows, String currency) {
        String source = header.sheet().source();
        if (!header.has(CURRENCY)
                && !Mappings.IGNORE.equals(settings.holdings().columns().get(CURRENCY.toString()))) {
            requireNoOtherCurrency(header.row(), rows.keySet(), currency);
        }
        rows.keySet().removeIf(row -> isForeign(header, row, currency));
        PositionReader reader = new PositionReader(file, header, rows, settings, notes);
        Map<Row, String> names = ids(header, rows.keySet());
        List<Position> positions = new ArrayList<>();
        rows.forEach((row, type) ->
                positions.add(row.read(() -> reader.read(row, type, names.getOrDefault(row, ""), currency))));
        reader.amounts().requireConsistent(settings.holdings().columns().containsKey(NOTIONAL.toString()));
        int all = header.sheet().below(header.row()).size();
        require(
                !positions.isEmpty() || all == 0 || header.isPlain(),
                "%s: none of the %d rows is a bond or cash that can be valued. %s",
                source,
                all,
                String.join("; ", notes.toList()));
        if (!header.isPlain() || positions.size() < all) {
            notes.add(source + ": took " + positions.size() + " of " + all + " rows, in " + currency
                    + (header.isPlain() ? "" : ", with " + header.describe()));
        }
        return positions;
    }

    /** Currencies under a header that is not known would otherwise all pass for the portfolio's. */
    private static void requireNoOtherCurrency(Row header, Collection<Row> rows, String currency) {
        for (int column = 0; column < header.width(); column++) {
            SortedSet<String> codes = new TreeSet<>();
            for (Row row : rows) {
                codes.add(row.text(column).toUpperCase(Locale.ROOT));
            }
            codes.removeIf(code -> code.equals(currency) || Cells.isMissing(code));
            if (!codes.isEmpty() && codes.stream().allMatch(Countries::isCurrency)) {
                throw header.error("the column " + Cells.quoted(header.text(column)) + " holds " + codes.first()
                        + ", but the portfolio is taken to be in " + currency + "; name the column of the positions'"
                        + " currencies in input.holdings.columns.currency, or set that to ignore");
            }
        }
    }

    private boolean isForeign(HoldingsHeader header, Row row, String currency) {
        String own = currency(header, row);
        if (own.isEmpty() && header.has(CURRENCY)) {
            notes.add(row, "no currency, so " + currency + " was assumed");
        }
        if (own.isEmpty() || own.equals(currency)) {
            return false;
        }
        if (!settings.holdings().skipOtherCurrencies()) {
            throw row.error("position " + name(header, row) + " is in " + own + ", but the portfolio is in " + currency
                    + "; give each currency a portfolio of its own, or set input.holdings.skipOtherCurrencies=true");
        }
        notes.unvalued(row, "in " + own);
        return true;
    }

    private static String name(HoldingsHeader header, Row row) {
        return Stream.of(ID, NAME, ISSUER)
                .map(field -> header.text(row, field))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("unnamed");
    }

    /** An id of the plain layout is unique. Others' lists may hold one security in several lots, which are numbered. */
    private Map<Row, String> ids(HoldingsHeader header, Collection<Row> rows) {
        Map<Row, String> names = new HashMap<>();
        Comparator<Row> order = header.isPlain()
                ? Comparator.comparingInt(Row::line)
                : Comparator.comparing(row ->
                        name(header, row) + header.text(row, HoldingsField.MATURITY) + header.text(row, NOTIONAL));
        for (Row row : rows.stream().sorted(order).toList()) {
            String name = header.isPlain() ? header.text(row, ID) : name(header, row);
            String id = name;
            for (Row first = ids.putIfAbsent(id, row); first != null; first = ids.putIfAbsent(id, row)) {
                if (header.isPlain()) {
                    throw row.error("the id " + Cells.quoted(id) + " is also at " + first.place()
                            + "; give each position its own");
                }
                id = name + " #" + (1 + lots.merge(name, 1, Integer::sum));
            }
            names.put(row, id);
        }
        for (Row row : rows) {
            if (lots.containsKey(header.text(row, ID))) {
                notes.add(row, "the same id is on several rows, each of which was taken as a lot of its own");
            }
        }
        return names;
    }
}
