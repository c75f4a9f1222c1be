package dev.headroom.ingest.market;

import dev.headroom.ingest.labels.Series;
import dev.headroom.ingest.market.layout.Observation;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Merges the rates of several tables. Within a table a rate is given once; between tables the later one wins. */
final class QuoteBook {
    /** In percentage points: copies of one series, rounded to six places or more, do not disagree. */
    private static final double ROUNDING = 1e-6;

    private static final Comparator<Observation> BY_CURVE_AND_TENOR = Comparator.<Observation, CurveName>comparing(
                    seen -> seen.series().curve())
            .thenComparing(seen -> seen.series().tenor());

    private record Day(LocalDate date, String currency) {}

    private final Map<Day, List<Observation>> days =
            new TreeMap<>(Comparator.comparing(Day::date).thenComparing(Day::currency));
    private final Notes notes;

    QuoteBook(Notes notes) {
        this.notes = notes;
    }

    /** Adds the observations of one table, in percent. */
    void add(String source, List<Observation> table) {
        Map<Day, List<Observation>> own = new HashMap<>();
        table.forEach(
                seen -> own.computeIfAbsent(new Day(seen.date(), seen.series().currency()), day -> new ArrayList<>())
                        .add(seen));
        List<Conflict> within = new ArrayList<>();
        List<Conflict> between = new ArrayList<>();
        own.forEach((day, quotes) -> days.merge(day, latest(quotes, within), (earlier, later) -> {
            earlier.addAll(later);
            return latest(earlier, between);
        }));
        if (!within.isEmpty()) {
            Conflict first = first(within);
            throw first.later().row().error(first.describe() + "; keep one" + first.otherRemedy());
        }
        if (!between.isEmpty()) {
            Conflict first = first(between);
            notes.add("warning: " + source + " replaces " + between.size() + " different quote"
                    + (between.size() > 1 ? "s" : "") + " read before it. The first is at "
                    + first.later().row().place()
                    + ": " + first.describe());
        }
    }

    private record Conflict(Observation earlier, Observation later) {
        String describe() {
            return later.series().curveName() + " " + later.series().tenor() + " on " + later.date() + " is "
                    + later.value() + " " + later.series().quote() + " here but " + earlier.value() + " "
                    + earlier.series().quote() + " at " + earlier.row().place();
        }

        /** Rows that differ in some word may be two series that were read as one. */
        String otherRemedy() {
            return IntStream.range(0, later.row().width())
                    .filter(column ->
                            !earlier.row().text(column).equals(later.row().text(column))
                                    && later.row().text(column).matches(".*\\p{L}.*"))
                    .mapToObj(column -> ", or if " + Cells.quoted(earlier.row().text(column)) + " and "
                            + Cells.quoted(later.row().text(column))
                            + " are different series, name or ignore each in input.market.columns")
                    .findFirst()
                    .orElse("");
        }
    }

    private static Conflict first(List<Conflict> conflicts) {
        return conflicts.stream()
                .min(Comparator.<Conflict>comparingInt(
                                conflict -> conflict.later().row().line())
                        .thenComparingInt(conflict -> conflict.later().column()))
                .orElseThrow();
    }

    /** One day's quotes in order, with the last of any that share a curve and tenor. */
    private static List<Observation> latest(List<Observation> quotes, List<Conflict> conflicts) {
        quotes.sort(BY_CURVE_AND_TENOR);
        List<Observation> kept = new ArrayList<>(quotes.size());
        for (Observation seen : quotes) {
            if (!kept.isEmpty() && BY_CURVE_AND_TENOR.compare(kept.get(kept.size() - 1), seen) == 0) {
                Observation earlier = kept.remove(kept.size() - 1);
                if (Math.abs(earlier.value() - seen.value()) > ROUNDING
                        || earlier.series().quote() != seen.series().quote()) {
                    conflicts.add(new Conflict(earlier, seen));
                }
            }
            kept.add(seen);
        }
        return kept;
    }

    /** Checks each curve's history for slips of the unit. */
    void check(UnitSlips slips) {
        Map<Series, String> names = new HashMap<>();
        Map<String, List<List<Observation>>> curves = new TreeMap<>();
        for (List<Observation> day : days.values()) {
            int from = 0;
            for (int to = 1; to <= day.size(); to++) {
                Series series = day.get(from).series();
                if (to == day.size() || day.get(to).series().curve() != series.curve()) {
                    curves.computeIfAbsent(names.computeIfAbsent(series, Series::curveName), name -> new ArrayList<>())
                            .add(day.subList(from, to));
                    from = to;
                }
            }
        }
        curves.values().forEach(slips::check);
    }

    /** The snapshots, by date and then by currency. */
    List<MarketSnapshot> snapshots() {
        List<MarketSnapshot> snapshots = new ArrayList<>(days.size());
        days.forEach((day, quotes) -> snapshots.add(new MarketSnapshot(
                day.currency(),
                day.date(),
                quotes.stream().map(QuoteBook::quote).toList())));
        return List.copyOf(snapshots);
    }

    private static Quote quote(Observation seen) {
        Series series = seen.series();
        return seen.row().read(() -> new Quote(series.curve(), series.tenor(), series.quote(), seen.value()));
    }
}
