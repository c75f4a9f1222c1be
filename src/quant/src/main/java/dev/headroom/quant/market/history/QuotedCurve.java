package dev.headroom.quant.market.history;

import dev.headroom.quant.market.Quote;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One curve's quotes on one date, completed with the tenors that were quoted lately but not on that date.
 *
 * <p>A missing tenor keeps its place in the curve's shape: it moves as its quoted neighbours have.
 */
record QuotedCurve(LocalDate date, List<Point> points) {
    record Point(Quote quote, LocalDate lastQuoted) {}

    static QuotedCurve of(LocalDate date, List<Quote> quotes, @Nullable QuotedCurve previous, int carryMonths) {
        List<Point> points = new ArrayList<>();
        quotes.forEach(quote -> points.add(new Point(quote, date)));
        if (previous != null) {
            LocalDate oldest = date.minusMonths(carryMonths);
            List<Quote> before = previous.quotes();
            for (Point point : previous.points) {
                Quote old = point.quote();
                if (quotes.stream().noneMatch(quote -> quote.tenor().compareTo(old.tenor()) == 0)
                        && !point.lastQuoted().isBefore(oldest)
                        && quotes.stream().allMatch(quote -> quote.quote() == old.quote())) {
                    points.add(new Point(moved(old, before, quotes), point.lastQuoted()));
                }
            }
            points.sort(Comparator.comparing(point -> point.quote().tenor()));
        }
        return new QuotedCurve(date, List.copyOf(points));
    }

    List<Quote> quotes() {
        return points.stream().map(Point::quote).toList();
    }

    /** Names the tenors that were carried, if any. */
    Optional<String> warning() {
        String carried = points.stream()
                .filter(point -> point.lastQuoted().isBefore(date))
                .map(point -> point.quote().tenor().toString())
                .collect(Collectors.joining(", "));
        return carried.isEmpty()
                ? Optional.empty()
                : Optional.of("The " + points.get(0).quote().curve() + " curve of " + date + " has no quote at "
                        + carried + "; earlier quotes there were moved with the tenors that are quoted");
    }

    private static Quote moved(Quote old, List<Quote> before, List<Quote> today) {
        double[] beforeRates = before.stream().mapToDouble(Quote::ratePct).toArray();
        double[] moves = today.stream()
                .mapToDouble(quote -> quote.ratePct() - interpolate(before, beforeRates, quote))
                .toArray();
        return new Quote(old.curve(), old.tenor(), old.quote(), old.ratePct() + interpolate(today, moves, old));
    }

    /** Linear in the tenor, and flat outside. */
    private static double interpolate(List<Quote> nodes, double[] values, Quote at) {
        double years = at.tenor().years();
        for (int i = 0; i < values.length; i++) {
            double right = nodes.get(i).tenor().years();
            if (years <= right) {
                if (i == 0) {
                    return values[0];
                }
                double left = nodes.get(i - 1).tenor().years();
                return values[i - 1] + (values[i] - values[i - 1]) * (years - left) / (right - left);
            }
        }
        return values[values.length - 1];
    }
}
