package dev.headroom.dashboard;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headroom.dashboard.View.HistoryPoint;
import dev.headroom.dashboard.View.Notice;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.quant.capital.monitoring.RollingFigure;
import dev.headroom.quant.capital.monitoring.VarScorecard.Breach;
import dev.headroom.streaming.events.Outcome;
import dev.headroom.streaming.text.FigureCsv;
import dev.headroom.streaming.text.Json;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What has been published about one portfolio. A later figure for a date replaces the earlier one. */
final class PortfolioLog {
    private static final int MOST_NOTICES = 50;
    /** Exceptions of lower confidence are routine, and are only counted. */
    private static final double LISTED_CONFIDENCE = 0.99;

    /** A figure less its contributions and loss distribution, in the three forms that are served. */
    record Entry(HistoryPoint point, String json, String csv) {}

    private final String id;
    private final NavigableMap<LocalDate, Entry> history = new TreeMap<>();
    private final Deque<Notice> alerts = new ArrayDeque<>();
    private final NavigableMap<LocalDate, List<Breach>> exceptions = new TreeMap<>();
    private @Nullable Figure latest;
    private @Nullable RollingFigure rolling;
    private @Nullable Outcome lastOutcome;

    PortfolioLog(String id) {
        this.id = id;
    }

    void add(Figure figure) {
        ObjectNode json = (ObjectNode) Json.tree(figure);
        json.remove(List.of("contributions", "lossDistribution"));
        history.put(figure.asOf(), new Entry(pointOf(figure), Json.line(json), FigureCsv.row(figure)));
        if (figure.asOf().equals(history.lastKey())) {
            latest = figure;
        }
    }

    void add(RollingFigure figure) {
        exceptions.put(
                figure.asOf(),
                figure.exceptions().stream()
                        .filter(breach -> breach.confidence() >= LISTED_CONFIDENCE)
                        .toList());
        if (rolling == null || !figure.asOf().isBefore(rolling.asOf())) {
            rolling = figure;
        }
    }

    void add(Alert alert) {
        alerts.addFirst(new Notice(alert.breached() ? "bad" : "good", alert.asOf() + ": " + alert.message()));
        if (alerts.size() > MOST_NOTICES) {
            alerts.removeLast();
        }
    }

    /** Keeps a refusal until an outcome without one, or a figure of a later date, follows it. */
    void add(Outcome outcome) {
        lastOutcome = outcome;
    }

    @Nullable
    Figure latest() {
        return latest;
    }

    List<Entry> between(LocalDate from, LocalDate to) {
        return List.copyOf(history.subMap(from, true, to, true).values());
    }

    View.PortfolioView view(boolean withHistory) {
        return new View.PortfolioView(
                id,
                latest,
                rolling,
                Refusal.standing(lastOutcome, latest == null ? null : latest.asOf()),
                List.copyOf(alerts),
                exceptions.descendingMap().values().stream()
                        .flatMap(List::stream)
                        .limit(MOST_NOTICES)
                        .toList(),
                withHistory ? history.values().stream().map(Entry::point).toList() : List.of());
    }

    private static HistoryPoint pointOf(Figure figure) {
        return new HistoryPoint(
                figure.asOf(),
                figure.scr(),
                figure.scrLow(),
                figure.scrHigh(),
                valueAtRisk(figure, 12, 0.95),
                valueAtRisk(figure, 1, 0.995),
                figure.standardFormula().current().total(),
                figure.standardFormula().from2027().total());
    }

    private static double valueAtRisk(Figure figure, int months, double confidence) {
        return figure.valueAtRisk().stream()
                .filter(risk -> risk.horizonMonths() == months && risk.confidence() == confidence)
                .findFirst()
                .orElseThrow()
                .amount();
    }
}
