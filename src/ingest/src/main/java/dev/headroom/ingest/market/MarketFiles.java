package dev.headroom.ingest.market;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.MarketTables;
import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.labels.Unit;
import dev.headroom.ingest.levels.LevelTables;
import dev.headroom.ingest.market.layout.EiopaLayout;
import dev.headroom.ingest.market.layout.LongHeader;
import dev.headroom.ingest.market.layout.LongLayout;
import dev.headroom.ingest.market.layout.MarketLayout;
import dev.headroom.ingest.market.layout.Observation;
import dev.headroom.ingest.market.layout.TurnedLayout;
import dev.headroom.ingest.market.layout.WideHeader;
import dev.headroom.ingest.market.layout.WideLayout;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.ingest.table.SplitDates;
import dev.headroom.ingest.volatility.VolatilityTables;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.MarketSnapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads market files of any supported layout into one history, and writes a history in the plain layout. */
public final class MarketFiles {
    private MarketFiles() {}

    /** Reads and merges the files; where two disagree, the later one is used and a note says so. */
    public static Markets read(List<Path> files, InputSettings settings) {
        return read(
                files,
                settings,
                (file, notes) -> Sheet.read(file, settings.market().sheets(), settings.encoding(), notes));
    }

    /** Reads an uploaded file, and opens no other. */
    public static Markets read(String fileName, byte[] content, InputSettings settings) {
        Path name = Path.of(fileName.replaceAll("[^\\w .-]", "_"));
        return read(
                List.of(name),
                settings,
                (file, notes) -> Sheet.read(file, content, settings.market().sheets(), settings.encoding(), notes));
    }

    private static Markets read(List<Path> files, InputSettings settings, BiFunction<Path, Notes, List<Sheet>> reader) {
        Notes notes = new Notes();
        QuoteBook book = new QuoteBook(notes);
        List<MarketTables> others = otherTables(settings, notes);
        for (Path file : files) {
            List<Sheet> sheets = reader.apply(file, notes).stream()
                    .flatMap(sheet -> plainTables(SplitDates.joined(sheet), others).stream())
                    .toList();
            List<Sheet> rest = new ArrayList<>();
            for (Sheet sheet : sheets) {
                others.stream()
                        .filter(tables -> tables.holds(sheet))
                        .findFirst()
                        .ifPresentOrElse(tables -> tables.add(sheet), () -> rest.add(sheet));
            }
            if (rest.size() < sheets.size()
                    && settings.market().sheets().isEmpty()
                    && rest.stream().allMatch(sheet -> layout(sheet, settings).isEmpty())) {
                rest.forEach(
                        sheet -> notes.add(sheet.source() + " was left out: no rates or levels were recognised in it"));
                continue;
            }
            for (MarketLayout layout : layouts(file, rest, settings, notes)) {
                String source = layout.sheet().source();
                List<Observation> observations = RateUnits.toPercent(layout.read(notes), settings.unit(), notes);
                if (observations.isEmpty()) {
                    throw new BadInputException(source + " has a header but no rates; check the download"
                            + notes.toList().stream()
                                    .filter(note -> note.startsWith(source))
                                    .map(note -> ". " + note)
                                    .collect(Collectors.joining()));
                }
                if (!layout.isPlain()) {
                    notes.add(source + ": " + Summary.of(observations));
                }
                book.add(source, observations);
            }
        }
        book.check(new UnitSlips(settings.unit() != Unit.PERCENT, notes));
        List<MarketSnapshot> snapshots = merged(Stream.concat(
                book.snapshots().stream(), others.stream().flatMap(tables -> tables.snapshots().stream())));
        require(!snapshots.isEmpty(), "%s", String.join("; ", notes.toList()));
        return new Markets(snapshots, notes.toList());
    }

    /** Every kind of market table but curves. */
    private static List<MarketTables> otherTables(InputSettings settings, Notes notes) {
        return List.of(new VolatilityTables(settings, notes), new LevelTables(settings, notes));
    }

    /**
     * Writes the plain layouts, one after another, of the kinds that the snapshots hold: the header, and then the lines of
     * each snapshot as one text with no final newline.
     */
    public static void write(List<MarketSnapshot> snapshots, Consumer<String> out) {
        write(snapshots, LongHeader.PLAIN, MarketFiles::cells, out);
        otherTables(InputSettings.DEFAULTS, new Notes())
                .forEach(tables -> write(snapshots, tables.plainHeader(), tables::cells, out));
    }

    private static void write(
            List<MarketSnapshot> snapshots,
            String header,
            Function<MarketSnapshot, List<String>> cells,
            Consumer<String> out) {
        boolean started = false;
        for (MarketSnapshot snapshot : snapshots) {
            List<String> own = cells.apply(snapshot);
            if (!own.isEmpty()) {
                if (!started) {
                    out.accept(header);
                    started = true;
                }
                String start = snapshot.date() + "," + snapshot.currency() + ",";
                out.accept(start + String.join("\n" + start, own));
            }
        }
    }

    private static List<String> cells(MarketSnapshot snapshot) {
        return snapshot.quotes().stream()
                .map(quote -> quote.curve() + "," + quote.tenor() + "," + quote.quote() + ","
                        + MarketTables.digits(quote.ratePct()))
                .toList();
    }

    /** A sheet, or its tables if it holds several plain layouts one after another, as {@link #write} gives them. */
    private static List<Sheet> plainTables(Sheet sheet, List<MarketTables> others) {
        List<String> headers = Stream.concat(
                        Stream.of(LongHeader.PLAIN), others.stream().map(MarketTables::plainHeader))
                .toList();
        List<Row> rows = sheet.rows();
        List<Sheet> tables = new ArrayList<>();
        String current = "";
        int start = 0;
        for (int i = 0; i < rows.size(); i++) {
            String text = rows.get(i).text(0).equals("date")
                    ? String.join(",", rows.get(i).filled())
                    : "";
            if (headers.contains(text) && !text.equals(current)) {
                if (!current.isEmpty()) {
                    tables.add(new Sheet(sheet.source(), sheet.name(), rows.subList(start, i)));
                    start = i;
                }
                current = text;
            }
        }
        tables.add(new Sheet(sheet.source(), sheet.name(), rows.subList(start, rows.size())));
        return tables;
    }

    /** One snapshot for each date and currency, in that order. */
    private static List<MarketSnapshot> merged(Stream<MarketSnapshot> parts) {
        Map<MarketSnapshot, MarketSnapshot> merged =
                new TreeMap<>(Comparator.comparing(MarketSnapshot::date).thenComparing(MarketSnapshot::currency));
        parts.forEach(part -> merged.merge(part, part, MarketSnapshot::revisedBy));
        return List.copyOf(merged.values());
    }

    private static List<MarketLayout> layouts(Path file, List<Sheet> sheets, InputSettings settings, Notes notes) {
        if (!settings.market().sheets().isEmpty()) {
            return sheets.stream()
                    .map(sheet -> layout(sheet, settings).orElseThrow(() -> unrecognised(List.of(sheet))))
                    .toList();
        }
        for (Sheet sheet : sheets) {
            // They come in one download with the curves, so a pattern of file names takes both.
            if (sheet.name().startsWith(EiopaLayout.VECTOR_SHEETS)) {
                notes.add(file + " was left out: it holds EIOPA's Smith-Wilson vectors, which are not rates; those are"
                        + " in the Term_Structures workbook of the same date");
                return List.of();
            }
            if (sheet.name().equals(EiopaLayout.BASIC_SHEET)) {
                notes.add(file + ": the rates are without the volatility adjustment; for those with it, set"
                        + " input.market.sheets to RFR_spot_with_VA");
                return List.of(layout(sheet, settings).orElseThrow(() -> unrecognised(List.of(sheet))));
            }
        }
        List<MarketLayout> found = sheets.stream()
                .flatMap(sheet -> layout(sheet, settings).stream())
                .toList();
        if (found.isEmpty()) {
            throw unrecognised(sheets);
        }
        require(
                found.size() == 1,
                "%s has rates on the sheets %s; name those to read in input.market.sheets",
                file,
                Sheet.names(found.stream().map(MarketLayout::sheet).toList()));
        return found;
    }

    private static Optional<MarketLayout> layout(Sheet sheet, InputSettings settings) {
        return LongLayout.of(sheet, settings)
                .or(() -> EiopaLayout.of(sheet, settings))
                .or(() -> WideLayout.of(sheet, settings))
                .or(() -> TurnedLayout.of(sheet, settings));
    }

    private static BadInputException unrecognised(List<Sheet> sheets) {
        Row header = sheets.stream()
                .flatMap(sheet -> sheet.top().stream().limit(20))
                .max(Comparator.comparingLong(row -> row.filled().stream()
                        .filter(cell -> cell.matches(".*\\p{L}.*"))
                        .count()))
                .orElseThrow();
        List<String> keys = header.cells().stream().map(Cells::key).toList();
        List<String> lacking = List.of(LongHeader.PLAIN.split(",", -1)).stream()
                .filter(name -> !keys.contains(Cells.key(name)))
                .toList();
        if (lacking.size() <= 2) {
            return header.error(
                    "there is no column " + WideHeader.some(lacking) + "; the plain layout is " + LongHeader.PLAIN);
        }
        if (sheets.stream().allMatch(sheet -> SeriesLabel.isOtherTable(sheet, sheet.top()))) {
            return header.error("by its title or its sheet's name, the table holds something other than nominal spot"
                    + " or par rates, such as forwards; use a file of those, or correct the title");
        }
        List<Row> top = sheets.stream().flatMap(sheet -> sheet.top().stream()).toList();
        if (top.size() > 1 && top.stream().flatMap(row -> row.cells().stream()).noneMatch(Dates::isDate)) {
            return header.error("no dates were found; a market file needs a column of them, written like 2024-12-31");
        }
        return header.error(
                "no spot or par rates were recognised under " + WideHeader.some(header.filled())
                        + ". A market file has the columns " + LongHeader.PLAIN + ", or a column of dates and headers"
                        + " such as 10y. Name other headers in the settings, like input.market.columns.HEADER=10y; for bare"
                        + " numbers, set input.market.tenorUnit to years or months. For an index or an exchange rate, give --currency and --kind");
    }
}
