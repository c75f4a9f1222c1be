package dev.headroom.quant.capital.monitoring;

import static dev.headroom.quant.portfolio.TestPositions.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Runs;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class RollingFigureTest {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);
    private static final int WINDOW = 10;
    private static final Figure EMPTY = Runs.figure();

    @Test
    void theFirstFigureHasNoChange() {
        RollingFigure rolling = RollingFigure.of(figure(0, 5), ScrHistory.EMPTY, WINDOW);

        assertThat(rolling.change()).isNull();
        assertThat(rolling.previousAsOf()).isNull();
        assertThat(rolling.mean()).isEqualTo(5);
    }

    @Test
    void theWindowEndsWithTheFiguresDate() {
        RollingFigure rolling =
                RollingFigure.of(figure(10, 6), history(figure(0, 100), figure(1, 2), figure(9, 10)), WINDOW);

        assertThat(rolling)
                .extracting("previousAsOf", "change", "figures", "mean", "low", "high")
                .containsExactly(START.plusDays(9), -4.0, 3, 6.0, 2.0, 10.0);
    }

    @Test
    void aRevisedDateCountsOnceAndLaterDatesNotAtAll() {
        ScrHistory history = history(figure(0, 1), figure(1, 50), figure(2, 70));

        assertThat(RollingFigure.of(figure(1, 3), history, WINDOW))
                .isEqualTo(RollingFigure.of(figure(1, 3), history(figure(0, 1)), WINDOW));
        assertThat(history.with(figure(1, 3), WINDOW)).isEqualTo(history(figure(0, 1), figure(1, 3), figure(2, 70)));
    }

    @Test
    void theHistoryStaysBoundedAndKeepsTheDateBeforeALongGap() {
        ScrHistory history = ScrHistory.EMPTY;
        for (int day = 0; day < 100; day++) {
            history = history.with(figure(day, day), WINDOW);
        }

        assertThat(history.points()).hasSize(WINDOW + 2);
        assertThat(RollingFigure.of(figure(500, 100), history.with(figure(500, 0), WINDOW), WINDOW)
                        .change())
                .isEqualTo(1);
    }

    @Test
    void aMistypedDateThatIsRetractedHasCostTheWindowNothing() {
        ScrHistory clean = history(figure(0, 10), figure(5, 20));
        Figure mistyped = figure(700, 20);

        ScrHistory retracted = clean.with(mistyped, WINDOW).only(date -> !date.equals(mistyped.asOf()));

        assertThat(retracted).isEqualTo(clean);
    }

    static ScrHistory history(Figure... figures) {
        ScrHistory history = ScrHistory.EMPTY;
        for (Figure figure : figures) {
            history = history.with(figure, WINDOW);
        }
        return history;
    }

    static Figure figure(int day, double scr) {
        return with(with(EMPTY, "asOf", START.plusDays(day)), "scr", scr);
    }
}
