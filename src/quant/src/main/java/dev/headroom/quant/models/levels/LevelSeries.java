package dev.headroom.quant.models.levels;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Observations;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Positive levels on rising dates, at any frequency and with any gaps. Immutable. */
public final class LevelSeries {
    public static final LevelSeries EMPTY = new LevelSeries(new LocalDate[0], new double[0]);

    private final LocalDate[] dates;
    private final double[] levels;

    private LevelSeries(LocalDate[] dates, double[] levels) {
        this.dates = dates;
        this.levels = levels;
    }

    public static LevelSeries of(SortedMap<LocalDate, Double> byDate) {
        LocalDate[] dates = new LocalDate[byDate.size()];
        double[] levels = new double[dates.length];
        int next = 0;
        for (Map.Entry<LocalDate, Double> entry : byDate.entrySet()) {
            dates[next] = entry.getKey();
            levels[next++] = entry.getValue();
        }
        return new LevelSeries(dates, levels);
    }

    public static LevelSeries of(Observations observations) {
        return new LevelSeries(
                observations.dates().toArray(LocalDate[]::new),
                observations.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    public Observations observations() {
        return new Observations(
                Arrays.asList(dates), Arrays.stream(levels).boxed().toList());
    }

    int size() {
        return dates.length;
    }

    LocalDate date(int index) {
        return dates[index];
    }

    double level(int index) {
        return levels[index];
    }

    /** Whether an observation is the last of its month so far. */
    boolean endsMonth(int index) {
        return index + 1 >= dates.length || !inOneMonth(index, index + 1);
    }

    /** The last few observations of each month, and the latest few whatever their month. */
    public LevelSeries thinned(int ofEachMonth, int latest) {
        return select(IntStream.range(0, dates.length)
                .filter(i -> i >= dates.length - Math.max(latest, ofEachMonth) || !inOneMonth(i, i + ofEachMonth))
                .toArray());
    }

    /** This series without the change into each of some dates. The latest level stays, and earlier ones are scaled. */
    public LevelSeries chained(List<LocalDate> breaks) {
        double[] scaled = levels.clone();
        for (LocalDate date : breaks) {
            int found = Arrays.binarySearch(dates, date);
            int first = found >= 0 ? found : -found - 1;
            if (first > 0 && first < dates.length) {
                double ratio = scaled[first] / scaled[first - 1];
                for (int i = 0; i < first; i++) {
                    scaled[i] *= ratio;
                }
            }
        }
        return new LevelSeries(dates, scaled);
    }

    LevelSeries inverse() {
        return new LevelSeries(
                dates, Arrays.stream(levels).map(level -> 1 / level).toArray());
    }

    /** The product of two series, on the dates that both have. */
    LevelSeries times(LevelSeries other) {
        LocalDate[] common = new LocalDate[dates.length];
        double[] products = new double[dates.length];
        int count = 0;
        int theirs = 0;
        for (int i = 0; i < dates.length; i++) {
            while (theirs < other.size() && other.dates[theirs].isBefore(dates[i])) {
                theirs++;
            }
            if (theirs < other.size() && other.dates[theirs].equals(dates[i])) {
                common[count] = dates[i];
                products[count++] = levels[i] * other.levels[theirs];
            }
        }
        return new LevelSeries(Arrays.copyOf(common, count), Arrays.copyOf(products, count));
    }

    /** Names the steps by more than some factor, up or down, which may be no moves of the market. */
    Optional<String> stepWarning(FactorId factor, double largest) {
        int[] steps = IntStream.range(1, dates.length)
                .filter(i -> levels[i] > largest * levels[i - 1] || levels[i - 1] > largest * levels[i])
                .toArray();
        if (steps.length == 0) {
            return Optional.empty();
        }
        int shown = Math.min(steps.length, 5);
        String listed = Arrays.stream(steps, steps.length - shown, steps.length)
                .mapToObj(i -> "from " + shown(levels[i - 1]) + " to " + shown(levels[i]) + " on " + dates[i])
                .collect(Collectors.joining(", "));
        return Optional.of(factor + " steps " + listed
                + (steps.length > shown ? ", and " + (steps.length - shown) + " times before" : "")
                + ". " + LevelFactor.STEP_WARNING + "; this counts as a move unless levels.breaks lists the date");
    }

    /** A level in six digits, for a message. */
    static String shown(double level) {
        return new BigDecimal(level)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    private boolean inOneMonth(int one, int other) {
        return dates[one].getMonthValue() == dates[other].getMonthValue()
                && dates[one].getYear() == dates[other].getYear();
    }

    private LevelSeries select(int[] kept) {
        return new LevelSeries(
                Arrays.stream(kept).mapToObj(i -> dates[i]).toArray(LocalDate[]::new),
                Arrays.stream(kept).mapToDouble(i -> levels[i]).toArray());
    }
}
