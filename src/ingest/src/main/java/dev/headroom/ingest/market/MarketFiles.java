package dev.headroom.ingest.market;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.labels.SeriesLabel;
import dev.headroom.ingest.labels.Unit;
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
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads market files of any supported layout into one history, and writes a history in the plain layout. */
public final class MarketFiles {
    private MarketFiles() {}

    /** Reads and merges the files; where two disagree, the later one is used and a note says so. */
    public static Markets read(List<Path> files, InputSettings settings) {
        Notes notes = new Notes();
        QuoteBook book = new QuoteBook(notes);
        for (Path file : files) {
            for (MarketLayout layout : layouts(file, settings, notes)) {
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
        List<MarketSnapshot> snapshots = book.snapshots();
        require(!snapshots.isEmpty(), "%s", String.join("; ", notes.toList()));
        return new Markets(snapshots, notes.toList());
    }

    /** Writes the plain layout: the header, and then the lines of each snapshot as one text with no final newline. */
    public static void write(List<MarketSnapshot> snapshots, Consumer<String> out) {
        out.accept(LongHeader.PLAIN);
        for (MarketSnapshot snapshot : snapshots) {
            String start = snapshot.date() + "," + snapshot.currency() + ",";
            out.accept(String.join(
                    "\n",
                    snapshot.quotes().stream()
                            .map(quote -> start + quote.curve() + "," + quote.tenor() + "," + quote.quote() + ","
                                    + rate(quote))
                            .toList()));
        }
    }

    /** The digits that were read, which read back as the same number on every version of Java. */
    private static String rate(Quote quote) {
        BigDecimal exact = new BigDecimal(quote.ratePct());
        BigDecimal rounded = exact.round(new MathContext(15));
        return (rounded.doubleValue() == quote.ratePct() ? rounded : exact.round(new MathContext(17)))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static List<MarketLayout> layouts(Path file, InputSettings settings, Notes notes) {
        List<String> named = settings.market().sheets();
        List<Sheet> sheets = Sheet.read(file, named, settings.encoding(), notes);
        if (!named.isEmpty()) {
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
        return header.error("no spot or par rates were recognised under " + WideHeader.some(header.filled())
                + ". A market file has the columns " + LongHeader.PLAIN + ", or a column of dates and headers"
                + " such as 10y. Name other headers in the settings, like input.market.columns.HEADER=10y; for bare"
                + " numbers, set input.market.tenorUnit to years or months");
    }
}
