package dev.headroom.ingest.holdings;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.holdings.positions.NamedFiles;
import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.portfolio.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a portfolio from the plain layout, or from a custodian's or fund provider's list of holdings.
 *
 * <p>The portfolio's id is the file's name without its ending. Its positions are ordered by id, so that the order of
 * the rows cannot reach a figure's last digits.
 */
public final class PortfolioFiles {
    private static final int DEEPEST_FUND = 10;

    private final Path file;
    private final byte @Nullable [] upload;
    private final InputSettings settings;
    private final @Nullable String reportingCurrency;

    /** The files that hold this one as a fund, the outermost first. */
    private final List<Path> holders;

    private PortfolioFiles(
            Path file,
            byte @Nullable [] upload,
            InputSettings settings,
            @Nullable String reportingCurrency,
            List<Path> holders) {
        this.file = file;
        this.upload = upload;
        this.settings = settings;
        this.reportingCurrency = reportingCurrency;
        this.holders = holders;
    }

    /** Reads a portfolio in one currency. */
    public static Holdings read(Path file, InputSettings settings) {
        return read(file, settings, null);
    }

    /** Reads a portfolio in a reporting currency, which one in several currencies needs. */
    public static Holdings read(Path file, InputSettings settings, @Nullable String reportingCurrency) {
        PortfolioFiles reader = new PortfolioFiles(file, null, settings, reportingCurrency, List.of());
        return reader.reportable(reader.holdings());
    }

    /** Reads an uploaded file, and opens no other: a row that names one is refused. */
    public static Holdings read(
            String fileName, byte[] content, InputSettings settings, @Nullable String reportingCurrency) {
        Path name = Path.of(fileName.replaceFirst(".*[/\\\\]", "").replaceAll("[^\\w .-]", "_"));
        PortfolioFiles reader = new PortfolioFiles(name, content, settings, reportingCurrency, List.of());
        return reader.reportable(reader.holdings());
    }

    /** Reads a file only to show how it is understood, which needs no reporting currency. */
    public static Holdings inspect(Path file, InputSettings settings, @Nullable String reportingCurrency) {
        return new PortfolioFiles(file, null, settings, reportingCurrency, List.of()).holdings();
    }

    private Holdings holdings() {
        Ledger ledger = new Ledger(new Notes());
        String main = readInto(ledger);
        String id = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return ledger.close(
                id,
                reportingCurrency == null ? main : reportingCurrency,
                settings.holdings().tolerance());
    }

    private Holdings reportable(Holdings holdings) {
        String main = holdings.portfolio().currency();
        for (Position position : holdings.portfolio().positions()) {
            require(
                    reportingCurrency != null || position.currency().equals(main),
                    "%s: position %s is in %s, but the portfolio is in %s; set capital.reportingCurrency to report all in"
                            + " one currency, or input.holdings.skipOtherCurrencies=true to leave the others out",
                    file,
                    position.id(),
                    position.currency(),
                    main);
        }
        return holdings;
    }

    /** Reads every table, and gives the currency of the rows that name none. */
    private String readInto(Ledger ledger) {
        List<HoldingsTable> tables = headers(ledger.notes()).stream()
                .map(header -> new HoldingsTable(header, settings, ledger))
                .toList();
        String main = mainCurrency(tables);
        PositionIds ids = new PositionIds();
        NamedFiles files = new NamedFiles(upload == null ? file : null);
        for (HoldingsTable table : tables) {
            table.read(
                    main,
                    reportingCurrency == null ? main : reportingCurrency,
                    ids,
                    files,
                    (row, fund) -> lookThrough(row, fund, table.terms(row), files, ledger.notes()));
        }
        return main;
    }

    private Ledger lookThrough(Row row, Position fund, String name, NamedFiles files, Notes notes) {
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
        if (outer.size() > DEEPEST_FUND) {
            throw row.error(
                    "funds are more than " + DEEPEST_FUND + " deep here; list the innermost ones' holdings directly");
        }
        Ledger holdings = new Ledger(notes);
        row.read(() -> new PortfolioFiles(path, null, settings.with("currency", fund.currency()), null, outer)
                .readInto(holdings));
        if (holdings.positions().isEmpty() && fund.marketValue() != null && fund.marketValue() != 0) {
            throw row.error("the fund " + path
                    + " has no holdings that can be valued; give it the type equity and the exposure type2");
        }
        return holdings;
    }

    private List<HoldingsHeader> headers(Notes notes) {
        List<String> named = settings.holdings().sheets();
        List<Sheet> sheets = AssetLists.joined(
                upload == null
                        ? Sheet.read(file, named, settings.encoding(), notes)
                        : Sheet.read(file, upload, named, settings.encoding(), notes));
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
    private String mainCurrency(List<HoldingsTable> tables) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        tables.stream().flatMap(HoldingsTable::currencies).forEach(currency -> counts.merge(currency, 1, Integer::sum));
        for (String given : Arrays.asList(settings.currency(), reportingCurrency)) {
            if (given != null && (counts.isEmpty() || counts.containsKey(given))) {
                return given;
            }
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow(() -> new BadInputException(file + " does not say its currency; give --currency"))
                .getKey();
    }
}
