package dev.headroom.quant.capital.monitoring;

import dev.headroom.quant.capital.Figure;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the rolling figures need of one portfolio's earlier figures: one point a date, oldest first. */
public record ScrHistory(List<Point> points) {
    public static final ScrHistory EMPTY = new ScrHistory(List.of());

    /** The SCR and the net assets of one date. A stored point may not say whether the portfolio had liabilities. */
    public record Point(
            LocalDate asOf,
            double scr,
            double value,
            @Nullable Boolean assetsOnly) {
        static Point of(Figure figure) {
            return new Point(figure.asOf(), figure.scr(), figure.value(), figure.assetsOnly());
        }
    }

    public ScrHistory {
        points = List.copyOf(points);
    }

    /**
     * Adds a figure, in place of any other of its date. It keeps the window of the date before the latest, and the one
     * point before that, since the latest date may be mistyped and retracted.
     */
    public ScrHistory with(Figure figure, int windowDays) {
        NavigableMap<LocalDate, Point> byDate = byDate(figure);
        LocalDate before = byDate.floorKey(Objects.requireNonNullElse(byDate.lowerKey(byDate.lastKey()), figure.asOf())
                .minusDays(windowDays));
        return new ScrHistory(List.copyOf((before == null ? byDate : byDate.tailMap(before)).values()));
    }

    /** The points whose dates pass a test. */
    public ScrHistory only(Predicate<LocalDate> kept) {
        return new ScrHistory(
                points.stream().filter(point -> kept.test(point.asOf())).toList());
    }

    NavigableMap<LocalDate, Point> byDate(Figure figure) {
        NavigableMap<LocalDate, Point> byDate = byDate();
        byDate.put(figure.asOf(), Point.of(figure));
        return byDate;
    }

    NavigableMap<LocalDate, Point> byDate() {
        NavigableMap<LocalDate, Point> byDate = new TreeMap<>();
        points.forEach(point -> byDate.put(point.asOf(), point));

        return byDate;
    }
}
