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
import dev.headroom.quant.portfolio.FundShare;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import java.io.IOException;
import java.nio.file.Files;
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
import org.jspecify.annotations.Nullable;

/** Reads a portfolio from the plain layout, or from a custodian's or fund provider's list of holdings. */
public final class PortfolioFiles {
    private static final int MAX_POSITIONS = 200_000;

    private final Path file;
    private final InputSettings settings;
    private final byte @Nullable [] upload;
    private final NamedFiles files;
    private final List<Path> holders;
    private final Notes notes;
    private final Map<String, Row> ids = new HashMap<>();
    private final Map<String, Integer> lots = new HashMap<>();

    private PortfolioFiles(
            Path file, byte @Nullable [] upload, InputSettings settings, List<Path> holders, Notes notes) {
        this.upload = upload;
        this.files = new NamedFiles(upload == null ? file : null);
        this.holders = holders;
        this.notes = notes;
        this.file = file;
        this.settings = settings;
    }

    /**
     * Reads a portfolio whose id is the file's name without its ending.
     *
     * <p>The positions are ordered by id, so that the order of the rows cannot reach a figure's last digits.
     */
    public static Holdings read(Path file, InputSettings settings) {
        return read(file, settings, null);
    }

    /** The same, in a reporting currency, which a book in several currencies needs. */
    public static Holdings read(Path file, InputSettings settings, @Nullable String reportingCurrency) {
        return new PortfolioFiles(file, null, settings, List.of(), new Notes()).read(reportingCurrency);
    }

    /** Reads an uploaded file, and opens no other: a row that names one is refused. */
    public static Holdings read(
            String fileName, byte[] content, InputSettings settings, @Nullable String reportingCurrency) {
        Path name = Path.of(fileName.replaceFirst(".*[/\\\\]", "").replaceAll("[^\\w .-]", "_"));
        return new PortfolioFiles(name, content, settings, List.of(), new Notes()).read(reportingCurrency);
    }

    private Holdings read(@Nullable String reportingCurrency) {
        Map<HoldingsHeader, Map<Row, PositionType>> tables = tables();
        String currency = currency(tables);
        List<Position> positions = positions(tables, currency);
        if (reportingCurrency == null) {
            for (Position position : positions) {
                require(
                        position.currency().equals(currency),
                        "%s: position %s is in %s, but most are in %s; set capital.reportingCurrency to report them in"
                                + " one, or input.holdings.skipOtherCurrencies=true to leave the others out",
                        file,
                        position.id(),
                        position.currency(),
                        currency);
            }
        }
        String id = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return new Holdings(
                new Portfolio(
                        id,
                        reportingCurrency == null ? currency : reportingCurrency,
                        positions,
                        notes.figureWarnings()),
                notes.toList());
    }

    /** The holdings of a fund, under ids that start with the fund's own. */
    private List<Position> lookThrough(Row row, Position fund, String name) {
        if (name.isEmpty()) {
            throw row.error("a fund needs the portfolio file of its holdings; name it in a column terms, or give it the"
                    + " type equity and the exposure type2");
        }
        Path path = files.path(row, name);
        List<Path> outer = Stream.concat(holders.stream(), Stream.of(file)).toList();
        for (Path holder : outer) {
            try {
                if (Files.exists(path) && Files.isSameFile(holder, path)) {
                    throw row.error("the fund " + path + " holds itself; remove it from its own holdings");
                }
            } catch (IOException e) {
                throw new BadInputException(path + " cannot be read; check its permissions", e);
            }
        }
        PortfolioFiles inner = new PortfolioFiles(path, null, settings.with("currency", fund.currency()), outer, notes);
        Map<HoldingsHeader, Map<Row, PositionType>> tables = inner.tables();
        FundShare share = new FundShare(fund.id(), fund.currency(), fund.marketValue());
        return inner.positions(tables, inner.currency(tables)).stream()
                .map(held -> held.toBuilder()
                        .id(fund.id() + "/" + held.id())
                        .funds(Stream.concat(Stream.of(share), held.funds().stream())
                                .toList())
                        .build())
                .toList();
    }

    private Map<HoldingsHeader, Map<Row, PositionType>> tables() {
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
        return tables;
    }

    private List<Position> positions(Map<HoldingsHeader, Map<Row, PositionType>> tables, String currency) {
        List<Position> positions = new ArrayList<>();
        tables.forEach((header, rows) -> positions.addAll(positions(header, rows, currency)));
        positions.sort(Comparator.comparing(Position::id));
        return positions;
    }

    private List<HoldingsHeader> headers() {
        List<String> named = settings.holdings().sheets();
        List<Sheet> sheets = upload == null
                ? Sheet.read(file, named, settings.encoding(), notes)
                : Sheet.read(file, upload, named, settings.encoding(), notes);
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
        PositionReader reader = new PositionReader(files, header, rows, settings, notes);
        Map<Row, String> names = ids(header, rows.keySet());
        List<Position> positions = new ArrayList<>();
        rows.forEach((row, type) -> {
            String own = currency(header, row).isEmpty() ? currency : currency(header, row);
            Position position = row.read(() -> reader.read(row, type, names.getOrDefault(row, ""), own));
            positions.addAll(
                    type == PositionTypes.FUND
                            ? lookThrough(row, position, header.text(row, HoldingsField.TERMS))
                            : List.of(position));
        });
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
        if (own.isEmpty() || own.equals(currency) || !settings.holdings().skipOtherCurrencies()) {
            return false;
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
