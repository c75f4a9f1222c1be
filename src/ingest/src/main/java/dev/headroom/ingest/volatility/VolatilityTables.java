package dev.headroom.ingest.volatility;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.MarketTables;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.VolatilityQuote;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** Merges the volatilities of several tables. Within a table an option is given once; between tables the later one wins. */
public final class VolatilityTables implements MarketTables {
    private record Day(String currency, LocalDate date) {}

    private final InputSettings settings;
    private final Notes notes;
    private final Map<Day, Map<VolatilityQuote, DatedVolatility>> days = new LinkedHashMap<>();

    public VolatilityTables(InputSettings settings, Notes notes) {
        this.settings = settings;
        this.notes = notes;
    }

    @Override
    public String plainHeader() {
        return PlainVolatilities.HEADER;
    }

    @Override
    public boolean holds(Sheet sheet) {
        return layout(sheet).isPresent();
    }

    @Override
    public void add(Sheet sheet) {
        VolatilityLayout layout = layout(sheet).orElseThrow();
        List<DatedVolatility> table = layout.read(notes);
        BadInputException.require(
                !table.isEmpty(), "%s has a header but no volatilities; check the download", sheet.source());
        requireUnits(table);
        Map<Day, Map<VolatilityQuote, DatedVolatility>> own = new HashMap<>();
        List<String> replaced = new ArrayList<>();
        for (DatedVolatility seen : table) {
            Optional<String> within = put(own, seen);
            if (within.isPresent()) {
                throw seen.row().error(within.get() + "; keep one");
            }
            put(days, seen).ifPresent(text -> replaced.add(seen.row().place() + ": " + text));
        }
        if (!replaced.isEmpty()) {
            notes.add("warning: " + sheet.source() + " replaces volatilities read before it (" + replaced.size()
                    + "). The first is at " + replaced.get(0));
        }
        if (layout instanceof SwaptionGrid) {
            DatedVolatility last = table.get(table.size() - 1);
            notes.add(sheet.source() + ": " + table.size()
                    + " normal volatilities of at-the-money swaptions, expiries down and tenors"
                    + " across; the last is " + last.option() + ", "
                    + MarketTables.digits(last.quote().vol()) + " bp");
        }
    }

    @Override
    public List<MarketSnapshot> snapshots() {
        return days.entrySet().stream()
                .map(day -> new MarketSnapshot(
                        day.getKey().currency(),
                        day.getKey().date(),
                        List.of(),
                        List.of(),
                        day.getValue().values().stream()
                                .map(DatedVolatility::quote)
                                .toList()))
                .toList();
    }

    @Override
    public List<String> cells(MarketSnapshot snapshot) {
        return snapshot.volatilities().stream()
                .map(quote -> String.join(
                        ",",
                        quote.kind().toString(),
                        MarketTables.cell(quote.series()),
                        quote.expiry().toString(),
                        Objects.toString(quote.tenor(), ""),
                        quote.moneynessPct() == null ? "" : MarketTables.digits(quote.moneynessPct()),
                        quote.quote().toString(),
                        MarketTables.digits(quote.vol())))
                .toList();
    }

    private Optional<VolatilityLayout> layout(Sheet sheet) {
        return PlainVolatilities.of(sheet, settings).or(() -> SwaptionGrid.of(sheet, settings));
    }

    /** Refuses a surface that is written in decimals or percent, whose options would be almost free. */
    private static void requireUnits(List<DatedVolatility> table) {
        Map<List<Object>, DatedVolatility> highest = new LinkedHashMap<>();
        table.forEach(seen -> highest.merge(
                List.of(
                        seen.currency(),
                        seen.date(),
                        seen.quote().kind(),
                        seen.quote().series()),
                seen,
                BinaryOperator.maxBy(
                        Comparator.comparingDouble(one -> one.quote().vol()))));
        for (DatedVolatility seen : highest.values()) {
            if (seen.quote().vol() < DatedVolatility.LOWEST) {
                throw seen.row()
                        .error(seen.option() + " is the highest of its surface at "
                                + seen.quote().vol() + ", too low for "
                                + seen.quote().quote() + "; write 65 for 65 bp, and 18 for 18%");
            }
        }
    }

    /** Adds a volatility, and describes the different one that it replaces, if any. */
    private static Optional<String> put(Map<Day, Map<VolatilityQuote, DatedVolatility>> days, DatedVolatility seen) {
        DatedVolatility earlier = days.computeIfAbsent(
                        new Day(seen.currency(), seen.date()), day -> new TreeMap<>(VolatilityQuote.BY_OPTION))
                .put(seen.quote(), seen);
        return earlier == null || earlier.quote().vol() == seen.quote().vol()
                ? Optional.empty()
                : Optional.of(seen.option() + " is " + seen.quote().vol() + " here but "
                        + earlier.quote().vol() + " at " + earlier.row().place());
    }
}
