package dev.headroom.quant.capital.monitoring;

import static dev.headroom.quant.capital.monitoring.RollingFigureTest.history;
import static dev.headroom.quant.portfolio.TestPositions.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.capital.Figure;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlertTest {
    @Test
    void aFirstFigureBelowALimitBreachesIt() {
        assertThat(messages(figure(0, 120, 100)))
                .containsExactly("The solvency ratio is 120%, below the limit of 150%");
        assertThat(messages(figure(0, 150, 100))).isEmpty();
    }

    @Test
    void onlyCrossingsRaiseAlerts() {
        assertThat(messages(figure(1, 110, 100), figure(0, 120, 100))).isEmpty();
        assertThat(messages(figure(1, 95.5, 100), figure(0, 120, 100)))
                .containsExactly("The solvency ratio is 95.5%, below the limit of 100%");
        assertThat(messages(figure(1, 160, 100), figure(0, 120, 100)))
                .containsExactly("The solvency ratio is 160%, back within the limit of 150%");
    }

    @Test
    void aRevisionRaisesOnlyWhatIsNew() {
        assertThat(messages(figure(1, 180, 130), figure(0, 200, 100))).hasSize(2);
        assertThat(messages(figure(1, 180, 131), figure(0, 200, 100), figure(1, 180, 130)))
                .isEmpty();
    }

    @Test
    void aJumpInTheScrRaisesAnAlert() {
        assertThat(messages(figure(1, 900, 130), figure(0, 900, 100)))
                .containsExactly("The SCR rose 30% since 2024-01-01, over the limit of 25%");
        assertThat(messages(figure(1, 900, 125), figure(0, 900, 100))).isEmpty();
    }

    @Test
    void negativeNetAssetsBreachEvenWithoutAnScr() {
        assertThat(messages(with(insurer(0, 0), "value", -1.0))).hasSize(2);
        assertThat(messages(insurer(0, 0))).isEmpty();
    }

    @Test
    void aBookWithNoLiabilitiesRaisesNoRatioAlertUntilItHasSome() {
        Figure fund = with(figure(0, 120, 100), "assetsOnly", true);
        assertThat(messages(fund)).isEmpty();
        assertThat(messages(with(figure(1, 120, 100), "assetsOnly", true), figure(0, 120, 100)))
                .isEmpty();
        assertThat(messages(figure(1, 120, 100), fund))
                .containsExactly("The solvency ratio is 120%, below the limit of 150%");
    }

    private static List<String> messages(Figure figure, Figure... earlier) {
        return Alert.raisedBy(figure, history(earlier), MonitoringSettings.DEFAULTS).stream()
                .map(Alert::message)
                .toList();
    }

    private static Figure figure(int day, double value, double scr) {
        return with(with(insurer(day, scr), "value", value), "solvencyRatio", value / scr);
    }

    private static Figure insurer(int day, double scr) {
        return with(RollingFigureTest.figure(day, scr), "assetsOnly", false);
    }
}
