package dev.headroom.quant.capital.monitoring;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.explain.Attribution;
import dev.headroom.quant.capital.monitoring.ScrHistory.Point;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * A portfolio's SCR beside those of the dates before.
 *
 * @param previousAsOf the last earlier date that has a figure; absent for the first
 * @param change the SCR less that of the previous date
 * @param windowDays the length of the trailing window, which ends with this date
 * @param figures the number of dates in the window that have a figure
 * @param attribution the change, split by cause; absent when there is none or it cannot be split
 * @param exceptions the earlier VaRs whose horizon ended with this date, and which the loss exceeded
 * @param scores how all the portfolio's VaRs have turned out so far
 */
public record RollingFigure(
        String portfolio,
        LocalDate asOf,
        String currency,
        double scr,
        @Nullable LocalDate previousAsOf,
        @Nullable Double change,
        int windowDays,
        int figures,
        double mean,
        double low,
        double high,
        @Nullable Attribution attribution,
        List<VarScorecard.Breach> exceptions,
        List<VarScorecard.Score> scores) {

    /** The rolling figures of a figure's date. What the history holds for that date or a later one is not used. */
    public static RollingFigure of(Figure figure, ScrHistory history, int windowDays) {
        NavigableMap<LocalDate, Point> byDate = history.byDate(figure);
        Map.Entry<LocalDate, Point> previous = byDate.lowerEntry(figure.asOf());
        DoubleSummaryStatistics window =
                byDate.subMap(figure.asOf().minusDays(windowDays), false, figure.asOf(), true).values().stream()
                        .mapToDouble(Point::scr)
                        .summaryStatistics();
        return new RollingFigure(
                figure.portfolio(),
                figure.asOf(),
                figure.currency(),
                figure.scr(),
                previous == null ? null : previous.getKey(),
                previous == null ? null : figure.scr() - previous.getValue().scr(),
                windowDays,
                (int) window.getCount(),
                window.getAverage(),
                window.getMin(),
                window.getMax(),
                null,
                List.of(),
                List.of());
    }

    public RollingFigure withAttribution(@Nullable Attribution split) {
        return new RollingFigure(
                portfolio,
                asOf,
                currency,
                scr,
                previousAsOf,
                change,
                windowDays,
                figures,
                mean,
                low,
                high,
                split,
                exceptions,
                scores);
    }

    /** These figures with a scorecard's findings, unless it has already moved past their date. */
    public RollingFigure withScores(VarScorecard card) {
        return asOf.equals(card.asOf())
                ? new RollingFigure(
                        portfolio,
                        asOf,
                        currency,
                        scr,
                        previousAsOf,
                        change,
                        windowDays,
                        figures,
                        mean,
                        low,
                        high,
                        attribution,
                        card.exceptions(),
                        card.scores())
                : this;
    }
}
