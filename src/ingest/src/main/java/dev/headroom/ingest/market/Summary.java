package dev.headroom.ingest.market;

import dev.headroom.ingest.labels.Series;
import dev.headroom.ingest.market.layout.Observation;
import dev.headroom.quant.market.Tenor;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A line that says what a market table was understood to hold. */
final class Summary {
    private static final int SHOWN_TENORS = 14;

    private Summary() {}

    static String of(List<Observation> observations) {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        Set<Series> all = new LinkedHashSet<>();
        for (Observation seen : observations) {
            dates.add(seen.date());
            all.add(seen.series());
        }
        Map<String, NavigableSet<Tenor>> curves = new LinkedHashMap<>();
        all.forEach(series -> curves.computeIfAbsent(series.curveName() + " " + series.quote(), name -> new TreeSet<>())
                .add(series.tenor()));
        Set<String> currencies = all.stream().map(Series::currency).collect(Collectors.toCollection(TreeSet::new));
        String content = currencies.size() > 3
                ? "curves in " + String.join(" ", currencies)
                : curves.entrySet().stream()
                        .map(curve -> curve.getKey() + " at " + tenors(curve.getValue()))
                        .collect(Collectors.joining("; "));
        String when = dates.size() == 1
                ? "on " + dates.first()
                : "on " + dates.size() + " dates from " + dates.first() + " to " + dates.last();
        return observations.size() + " quotes " + when + ": " + content;
    }

    private static String tenors(NavigableSet<Tenor> tenors) {
        return tenors.size() > SHOWN_TENORS
                ? tenors.size() + " tenors from " + tenors.first() + " to " + tenors.last()
                : tenors.stream().map(Tenor::toString).collect(Collectors.joining(" "));
    }
}
