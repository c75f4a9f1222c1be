package dev.headroom.quant.models.credit.interrating;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.models.credit.SpreadHistories;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Monthly logarithms of the forward spreads between neighbouring quoted ratings (Lopes 4.11), the best rating's being
 * over the risk-free curve. A vector holds each rating's periods in turn.
 */
final class GapHistory {
    /** A gap is held at this share of its rating's median gap, and at a basis point, so that it has a logarithm. */
    private static final double FLOOR_SHARE = 0.2;

    private static final double LOWEST_FLOOR = 1e-4;

    /** A rating takes part with this many months of quotes, if it was quoted in this many of the latest. */
    static final int FEWEST_MONTHS = 13;

    private static final int RECENT_MONTHS = 3;

    private final List<Rating> ratings;
    private final double[] ends;
    private final NavigableMap<YearMonth, double[]> logs = new TreeMap<>();
    private final List<String> flooredToday = new ArrayList<>();
    private int floored;

    GapHistory(List<DatedSpreads> history, CreditSettings settings) {
        Map<Rating, NavigableMap<YearMonth, ZeroCurve>> curves = monthlyCurves(history, settings);
        LocalDate latest = history.get(history.size() - 1).date();
        YearMonth recent = YearMonth.from(latest).minusMonths(RECENT_MONTHS);
        curves.values()
                .removeIf(months ->
                        months.size() < FEWEST_MONTHS || months.lastKey().isBefore(recent));
        ratings = List.copyOf(curves.keySet());
        ends = curves.values().stream()
                .flatMap(months -> months.tailMap(recent).values().stream())
                .flatMap(curve -> curve.tenors().stream())
                .mapToDouble(Double::doubleValue)
                .distinct()
                .sorted()
                .toArray();
        List<NavigableMap<YearMonth, ZeroCurve>> byRating = List.copyOf(curves.values());
        if (!byRating.isEmpty()) {
            // The open month has each rating's latest curve, since they need not arrive together.
            byRating.forEach(months ->
                    months.put(YearMonth.from(latest), months.lastEntry().getValue()));
            for (YearMonth month : byRating.get(0).keySet()) {
                if (byRating.stream().allMatch(months -> months.containsKey(month))) {
                    logs.put(
                            month,
                            gaps(byRating.stream()
                                    .map(months -> months.get(month))
                                    .toList()));
                }
            }
            takeLogarithms();
        }
    }

    List<Rating> ratings() {
        return ratings;
    }

    /** The ends of the forward periods, in years; the first starts today. */
    double[] ends() {
        return ends;
    }

    NavigableMap<YearMonth, double[]> logs() {
        return logs;
    }

    /** How many gaps of the whole history were raised to their floor. */
    int floored() {
        return floored;
    }

    /** Those of the latest month, by name. */
    List<String> flooredToday() {
        return flooredToday;
    }

    private static Map<Rating, NavigableMap<YearMonth, ZeroCurve>> monthlyCurves(
            List<DatedSpreads> history, CreditSettings settings) {
        Map<Rating, NavigableMap<YearMonth, ZeroCurve>> curves = new EnumMap<>(Rating.class);
        for (Rating rating : Rating.SCALE) {
            if (!settings.calibratesOn(rating)) {
                continue;
            }
            List<DatedSpreads> quoted = history.stream()
                    .filter(day -> day.spreads().stream().anyMatch(quote -> quote.rating() == rating))
                    .toList();
            NavigableMap<YearMonth, ZeroCurve> months = new TreeMap<>();
            for (DatedSpreads day : SpreadHistories.monthEnds(quoted)) {
                List<Spread> quotes = day.spreads().stream()
                        .filter(quote -> quote.rating() == rating)
                        .toList();
                months.put(
                        YearMonth.from(day.date()),
                        new ZeroCurve(
                                quotes.stream().map(Spread::tenor).toList(),
                                quotes.stream().map(Spread::spread).toList()));
            }
            curves.put(rating, months);
        }
        return curves;
    }

    private double[] gaps(List<ZeroCurve> curves) {
        double[] gaps = new double[curves.size() * ends.length];
        for (int period = 0; period < ends.length; period++) {
            double start = period == 0 ? 0 : ends[period - 1];
            double better = 0;
            for (int rating = 0; rating < curves.size(); rating++) {
                ZeroCurve curve = curves.get(rating);
                double forward = (curve.zeroRate(ends[period]) * ends[period] - curve.zeroRate(start) * start)
                        / (ends[period] - start);
                gaps[rating * ends.length + period] = forward - better;
                better = forward;
            }
        }
        return gaps;
    }

    private void takeLogarithms() {
        double[] today = logs.lastEntry().getValue();
        for (int rating = 0; rating < ratings.size(); rating++) {
            int first = rating * ends.length;
            double median = new Median()
                    .evaluate(logs.values().stream()
                            .flatMapToDouble(gaps -> Arrays.stream(gaps, first, first + ends.length))
                            .toArray());
            double floor = Math.max(LOWEST_FLOOR, FLOOR_SHARE * median);
            if (IntStream.range(first, first + ends.length).anyMatch(at -> today[at] < floor)) {
                flooredToday.add(
                        ratings.get(rating) + " over " + (rating == 0 ? "risk-free" : ratings.get(rating - 1)));
            }
            for (double[] gaps : logs.values()) {
                for (int at = first; at < first + ends.length; at++) {
                    floored += gaps[at] < floor ? 1 : 0;
                    gaps[at] = Math.log(Math.max(floor, gaps[at]));
                }
            }
        }
    }
}
