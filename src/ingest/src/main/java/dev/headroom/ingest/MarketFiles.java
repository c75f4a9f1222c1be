package dev.headroom.ingest;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Table;
import dev.headroom.quant.Labels;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Reads market files into one history. */
public final class MarketFiles {
    private MarketFiles() {}

    /** Reads and merges the files; where two disagree, the later one is used and a note says so. */
    public static Markets read(List<Path> files, InputSettings settings) {
        Map<MarketSnapshot, MarketSnapshot> merged =
                new TreeMap<>(Comparator.comparing(MarketSnapshot::date).thenComparing(MarketSnapshot::currency));
        List<String> notes = new ArrayList<>();
        for (Path file : files) {
            for (MarketSnapshot snapshot : snapshots(file)) {
                merged.merge(snapshot, snapshot, (earlier, later) -> {
                    MarketSnapshot revised = earlier.revisedBy(later);
                    if (!revised.quotes().containsAll(earlier.quotes())) {
                        notes.add(file + " replaces quotes of " + later.date() + " from an earlier file");
                    }
                    return revised;
                });
            }
        }
        return new Markets(List.copyOf(merged.values()), notes);
    }

    private record Day(String currency, LocalDate date) {}

    private static List<MarketSnapshot> snapshots(Path file) {
        Table table = Table.read(file);
        table.requireColumns("date,currency,curve,tenor,quote,rate_pct");
        require(!table.rows().isEmpty(), "%s has a header but no quotes", file);
        int date = table.column("date");
        int currency = table.column("currency");
        int curve = table.column("curve");
        int tenor = table.column("tenor");
        int quote = table.column("quote");
        int rate = table.column("rate_pct");
        Map<String, Tenor> tenors = new HashMap<>();
        Map<Day, List<Quote>> quotes = new HashMap<>();
        Map<Day, Row> lastRows = new HashMap<>();
        for (Row row : table.rows()) {
            Day day = row.read(() -> new Day(row.text(currency).toUpperCase(Locale.ROOT), row.date(date, "date")));
            lastRows.put(day, row);
            quotes.computeIfAbsent(day, key -> new ArrayList<>())
                    .add(row.read(() -> new Quote(
                            Labels.parse(CurveName.class, row.text(curve)),
                            tenors.computeIfAbsent(row.text(tenor), Tenor::parse),
                            Labels.parse(QuoteKind.class, row.text(quote)),
                            row.number(rate, "rate_pct"))));
        }
        List<MarketSnapshot> snapshots = new ArrayList<>();
        lastRows.forEach((day, row) -> snapshots.add(
                row.read(() -> new MarketSnapshot(day.currency(), day.date(), quotes.getOrDefault(day, List.of())))));
        return snapshots;
    }
}
