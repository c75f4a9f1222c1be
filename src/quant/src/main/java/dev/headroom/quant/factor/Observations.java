package dev.headroom.quant.factor;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A factor's values on some dates, oldest first. */
public record Observations(List<LocalDate> dates, List<Double> values) {
    public static final Observations NONE = new Observations(List.of(), List.of());

    /** A factor's history keeps at least this many of its latest observations, whatever their spacing. */
    public static final int RECENT = 12;

    public Observations {
        dates = List.copyOf(dates);
        values = List.copyOf(values);
    }

    public static Observations of(SortedMap<LocalDate, Double> byDate) {
        return new Observations(List.copyOf(byDate.keySet()), List.copyOf(byDate.values()));
    }

    public NavigableMap<LocalDate, Double> byDate() {
        NavigableMap<LocalDate, Double> byDate = new TreeMap<>();
        for (int i = 0; i < dates.size(); i++) {
            byDate.put(dates.get(i), values.get(i));
        }
        return byDate;
    }

    /** The last value of each month. */
    public NavigableMap<YearMonth, Double> byMonth() {
        NavigableMap<YearMonth, Double> byMonth = new TreeMap<>();
        for (int i = 0; i < dates.size(); i++) {
            byMonth.put(YearMonth.from(dates.get(i)), values.get(i));
        }
        return byMonth;
    }

    /** The last value on or before each of some dates, and the latest; none if there are no such dates. */
    public Observations asOf(List<LocalDate> wanted) {
        if (wanted.isEmpty() || dates.isEmpty()) {
            return NONE;
        }
        NavigableMap<LocalDate, Double> all = byDate();
        SortedMap<LocalDate, Double> kept = new TreeMap<>(all.tailMap(all.lastKey()));
        wanted.stream()
                .map(all::floorEntry)
                .filter(Objects::nonNull)
                .forEach(entry -> kept.put(entry.getKey(), entry.getValue()));
        return of(kept);
    }

    /** The median number of days between the last {@link #RECENT} dates; 0 if there are not two. */
    public long usualSpacingDays() {
        long[] gaps = IntStream.range(Math.max(dates.size() - RECENT + 1, 1), dates.size())
                .mapToLong(i -> ChronoUnit.DAYS.between(dates.get(i - 1), dates.get(i)))
                .sorted()
                .toArray();
        return gaps.length == 0 ? 0 : gaps[gaps.length / 2];
    }
}
