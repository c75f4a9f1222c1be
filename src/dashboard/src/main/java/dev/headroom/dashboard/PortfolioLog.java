package dev.headroom.dashboard;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headroom.dashboard.View.HistoryPoint;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.streaming.events.AlertState;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.text.FigureCsv;
import dev.headroom.streaming.text.Json;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What has been published about one portfolio. A later figure for a date replaces the earlier one. */
final class PortfolioLog {
    private static final int MOST_NOTICES = 50;
    /** Exceptions of lower confidence are routine, and are only counted. */
    private static final double LISTED_CONFIDENCE = 0.99;

    /** A figure less its contributions and loss distribution, in the three forms that are served. */
    record Entry(HistoryPoint point, String json, String csv) {}

    /**
     * Figures and outcomes come on two topics, in no order between them, but each figure has one outcome. So counting
     * both tells a figure that a retraction took back from one that was published after it.
     */
    private static final class Tally {
        int figures;
        int outcomes;
        int takenBack;
    }

    /** A figure, and when it was published; 0 in a report. */
    private record Timed(Figure figure, long atMs) {}

    private final String id;
    private final NavigableMap<LocalDate, Entry> history = new TreeMap<>();
    private final NavigableMap<LocalDate, RollingFigure> rolling = new TreeMap<>();
    private final Map<LocalDate, Tally> tallies = new HashMap<>();

    /** The figure of the latest date, which may since have been retracted, and the one that came last. */
    private @Nullable Timed furthest;

    private @Nullable Timed newest;
    private @Nullable Outcome lastOutcome;
    private long lastOutcomeAtMs;

    PortfolioLog(String id) {
        this.id = id;
    }

    void add(Figure figure, long atMs) {
        ObjectNode json = (ObjectNode) Json.tree(figure);
        json.remove(List.of("contributions", "lossDistribution"));
        history.put(figure.asOf(), new Entry(pointOf(figure), Json.line(json), FigureCsv.row(figure)));
        tally(figure.asOf()).figures++;
        newest = new Timed(figure, atMs);
        // New positions may use other data than the old, and so have an earlier date.
        if (furthest == null
                || !figure.asOf().isBefore(furthest.figure().asOf())
                || isRetracted(furthest.figure().asOf())
                || !figure.trace()
                        .portfolioVersion()
                        .equals(furthest.figure().trace().portfolioVersion())) {
            furthest = newest;
        }
    }

    void add(RollingFigure figure) {
        rolling.put(figure.asOf(), figure);
    }

    /** Keeps a refusal until an outcome without one, or a later figure, follows it. */
    void add(Outcome outcome, long atMs) {
        if (outcome.retracted()) {
            tally(outcome.asOf()).takenBack = tally(outcome.asOf()).outcomes;
            return;
        }
        if (outcome.hasFigure()) {
            tally(outcome.asOf()).outcomes++;
        }
        lastOutcome = outcome;
        lastOutcomeAtMs = atMs;
    }

    /** Whether every figure of a date has been taken back. */
    boolean isRetracted(LocalDate date) {
        Tally tally = tallies.get(date);
        return tally != null && tally.takenBack > 0 && tally.figures <= tally.takenBack;
    }

    /** The latest figure. It is a retracted one only until its replacement has been read, or if there is none. */
    @Nullable
    Figure latest() {
        Timed timed = latestTimed();
        return timed == null ? null : timed.figure();
    }

    /** The latest figure, unless it has been retracted and its replacement refused. */
    Optional<Figure> shown(Optional<AlertState> alert) {
        return Optional.ofNullable(latest()).filter(figure -> !isRetracted(figure.asOf()) || refusal(alert) == null);
    }

    /** Why the latest figure is not that of the present positions and market, given any alert of a refusal. */
    @Nullable
    String refusal(Optional<AlertState> alert) {
        Timed timed = latestTimed();
        long madeAtMs = timed == null ? 0 : timed.atMs();
        String standing = lastOutcomeAtMs < madeAtMs
                ? null
                : Refusal.standing(
                        lastOutcome, timed == null ? null : timed.figure().asOf());
        return standing != null
                ? standing
                : alert.filter(active -> active.changedAt().compareTo(AlertState.time(madeAtMs)) >= 0)
                        .map(AlertState::message)
                        .orElse(null);
    }

    List<Entry> between(LocalDate from, LocalDate to) {
        return history.subMap(from, true, to, true).values().stream()
                .filter(entry -> !isRetracted(entry.point().asOf()))
                .toList();
    }

    View.PortfolioView view(boolean withHistory, Optional<AlertState> refused) {
        Figure figure = shown(refused).orElse(null);
        Timed timed = latestTimed();
        List<RollingFigure> standing = rolling.descendingMap().values().stream()
                .filter(each -> !isRetracted(each.asOf()))
                .toList();
        return new View.PortfolioView(
                id,
                figure,
                figure == null || timed == null || timed.atMs() == 0 ? null : AlertState.time(timed.atMs()),
                standing.stream()
                        .filter(each -> figure != null && !each.asOf().isAfter(figure.asOf()))
                        .findFirst()
                        .orElse(null),
                refusal(refused),
                figure == null ? null : before(figure.asOf()),
                standing.stream()
                        .flatMap(each -> each.exceptions().stream())
                        .filter(breach -> breach.confidence() >= LISTED_CONFIDENCE)
                        .limit(MOST_NOTICES)
                        .toList(),
                withHistory
                        ? between(LocalDate.MIN, LocalDate.MAX).stream()
                                .map(Entry::point)
                                .toList()
                        : List.of());
    }

    private @Nullable Timed latestTimed() {
        return furthest == null || isRetracted(furthest.figure().asOf()) ? newest : furthest;
    }

    private Tally tally(LocalDate date) {
        return tallies.computeIfAbsent(date, unused -> new Tally());
    }

    private @Nullable HistoryPoint before(LocalDate date) {
        return history.headMap(date, false).descendingMap().values().stream()
                .map(Entry::point)
                .filter(point -> !isRetracted(point.asOf()))
                .findFirst()
                .orElse(null);
    }

    private static HistoryPoint pointOf(Figure figure) {
        return new HistoryPoint(
                figure.asOf(),
                figure.value(),
                figure.scr(),
                figure.scrLow(),
                figure.scrHigh(),
                valueAtRisk(figure, 12, 0.95),
                valueAtRisk(figure, 1, 0.995),
                figure.standardFormula().current().total(),
                figure.standardFormula().from2027().total(),
                figure.solvencyRatio());
    }

    private static double valueAtRisk(Figure figure, int months, double confidence) {
        return figure.valueAtRisk().stream()
                .filter(risk -> risk.horizonMonths() == months && risk.confidence() == confidence)
                .findFirst()
                .orElseThrow()
                .amount();
    }
}
