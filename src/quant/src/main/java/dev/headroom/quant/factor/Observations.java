package dev.headroom.quant.factor;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** A factor's values on some dates, oldest first. */
public record Observations(List<LocalDate> dates, List<Double> values) {
    public static final Observations NONE = new Observations(List.of(), List.of());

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
}
