package dev.headroom.quant.capital.monitoring;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.ScrHistory.Point;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A limit that a portfolio's figure has crossed.
 *
 * @param limit {@code solvency-ratio} or {@code scr-rise}
 * @param breached false when the solvency ratio is back within the limit
 * @param threshold the limit, as a decimal
 * @param value the solvency ratio or the SCR's rise, as a decimal; absent for the ratio of an SCR of zero
 */
public record Alert(
        String portfolio,
        LocalDate asOf,
        String currency,
        String limit,
        boolean breached,
        double threshold,
        @Nullable Double value,
        String message) {

    /**
     * The limits that a figure crosses. One that stays breached raises nothing more, also when a date is revised.
     * A portfolio with no liabilities has no limit on its ratio.
     *
     * @param before the history without this figure
     */
    public static List<Alert> raisedBy(Figure figure, ScrHistory before, MonitoringSettings settings) {
        NavigableMap<LocalDate, Point> points = before.byDate();
        Map.Entry<LocalDate, Point> last = points.floorEntry(figure.asOf());
        Point now = Point.of(figure);
        List<Alert> alerts = new ArrayList<>();
        for (double level : settings.limits().solvencyRatio()) {
            boolean breached = isBelow(now, level);
            if (!figure.assetsOnly() && breached != (last != null && isBelow(last.getValue(), level))) {
                alerts.add(ofRatio(figure, level, breached));
            }
        }
        Map.Entry<LocalDate, Point> previous = points.lowerEntry(figure.asOf());
        if (previous != null && previous.getValue().scr() > 0) {
            double from = previous.getValue().scr();
            double allowed = settings.limits().scrRise();
            Point revised = points.get(figure.asOf());
            if (now.scr() / from - 1 > allowed && (revised == null || revised.scr() / from - 1 <= allowed)) {
                alerts.add(ofRise(figure, previous.getValue(), allowed));
            }
        }
        return alerts;
    }

    /** Every limit that a figure is beyond, whether or not an earlier one was. */
    public static List<Alert> standingAt(Figure figure, ScrHistory before, MonitoringSettings settings) {
        Stream<Alert> rises = raisedBy(figure, before.only(figure.asOf()::isAfter), settings).stream()
                .filter(Alert::isRise);
        return Stream.concat(raisedBy(figure, ScrHistory.EMPTY, settings).stream(), rises)
                .toList();
    }

    /**
     * The limits that a figure crosses when it follows a retraction. Readers were last told of the ratio by the latest
     * figure there was, even if that has been retracted.
     */
    public static List<Alert> raisedAfterRetraction(
            Figure figure, ScrHistory told, ScrHistory left, MonitoringSettings settings) {
        List<Point> last = told.points().stream()
                .skip(Math.max(0, told.points().size() - 1))
                .map(point -> new Point(figure.asOf(), point.scr(), point.value(), point.assetsOnly()))
                .toList();
        Stream<Alert> rises = raisedBy(figure, left, settings).stream().filter(Alert::isRise);
        return Stream.concat(raisedBy(figure, new ScrHistory(last), settings).stream(), rises)
                .toList();
    }

    private static boolean isRise(Alert alert) {
        return alert.limit().equals("scr-rise");
    }

    private static boolean isBelow(Point point, double level) {
        return !Boolean.TRUE.equals(point.assetsOnly()) && point.value() < level * point.scr();
    }

    private static Alert ofRatio(Figure figure, double level, boolean breached) {
        Double ratio = figure.solvencyRatio();
        String state = ratio == null
                ? "The SCR is zero and net assets are " + (breached ? "negative" : "not negative")
                : "The solvency ratio is " + percent(ratio);
        String message = state + (breached ? ", below" : ", back within") + " the limit of " + percent(level);
        return new Alert(
                figure.portfolio(),
                figure.asOf(),
                figure.currency(),
                "solvency-ratio",
                breached,
                level,
                ratio,
                message);
    }

    private static Alert ofRise(Figure figure, Point previous, double allowed) {
        double rise = figure.scr() / previous.scr() - 1;
        String message = "The SCR rose " + percent(rise) + " since " + previous.asOf() + ", over the limit of "
                + percent(allowed);
        return new Alert(
                figure.portfolio(), figure.asOf(), figure.currency(), "scr-rise", true, allowed, rise, message);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share).replace(".0%", "%");
    }
}
