package dev.headroom.quant.market.hold;

import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Tenor;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The last good value of everything that a market quotes, as a review moves forward from some date. */
final class LastGood {
    /** A reading, and its date. */
    record Seen(Reading reading, LocalDate date) {
        /** How surprising a later reading is beside this one; above 1, it is implausible. */
        double surpriseOf(Reading later, LocalDate on) {
            double surprise =
                    later.tolerance().surprise(reading.value(), later.value(), ChronoUnit.DAYS.between(date, on));
            // Where another tenor stands in, the curve's slope needs room too.
            return reading.key().equals(later.key()) ? surprise : surprise / 2;
        }
    }

    private static final int FEWEST_FOR_A_MEDIAN = 3;

    private final NavigableMap<LocalDate, MarketSnapshot> taken;
    private final Map<Reading.Key, Seen> last = new HashMap<>();

    /** Earlier dates are read only as far back as a question needs, which is mostly one. */
    private LocalDate readBackTo;

    LastGood(NavigableMap<LocalDate, MarketSnapshot> taken, LocalDate start) {
        this.taken = taken;
        readBackTo = start;
    }

    void take(List<Reading> readings, LocalDate date) {
        readings.forEach(reading -> last.put(reading.key(), new Seen(reading, date)));
    }

    /**
     * What to compare a reading with: its own last good value; failing that, the nearest tenor of the last good curve;
     * failing that, the median of the curve that it came with.
     */
    @Nullable
    Seen referenceOf(Reading reading, List<Reading> curve, LocalDate date) {
        boolean more = true;
        while (more && !last.containsKey(reading.key())) {
            more = readBack();
        }
        Seen own = last.get(reading.key());
        Tenor tenor = reading.key().tenor();
        if (own != null || tenor == null) {
            return own;
        }
        Comparator<Seen> nearest = Comparator.comparing(Seen::date, Comparator.reverseOrder())
                .thenComparingDouble(seen -> Math.abs(yearsOf(seen) - tenor.years()))
                .thenComparingDouble(LastGood::yearsOf);
        return last.values().stream()
                .filter(seen -> seen.reading().series().equals(reading.series()))
                .min(nearest)
                .orElseGet(() -> median(curve, date));
    }

    private static @Nullable Seen median(List<Reading> curve, LocalDate date) {
        List<Reading> sorted = curve.stream()
                .sorted(Comparator.comparingDouble(Reading::value))
                .toList();
        return sorted.size() < FEWEST_FOR_A_MEDIAN ? null : new Seen(sorted.get(sorted.size() / 2), date);
    }

    private boolean readBack() {
        Map.Entry<LocalDate, MarketSnapshot> earlier = taken.lowerEntry(readBackTo);
        if (earlier != null) {
            readBackTo = earlier.getKey();
            Reading.of(earlier.getValue())
                    .forEach(reading -> last.putIfAbsent(reading.key(), new Seen(reading, earlier.getKey())));
        }
        return earlier != null;
    }

    private static double yearsOf(Seen seen) {
        return Objects.requireNonNull(seen.reading().key().tenor()).years();
    }
}
