package dev.headroom.app.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.testing.services.TestRuns;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplayPlanTest {
    @Test
    void eachMonthIsComputedOnItsLastDateAndNothingAfterTheEndIsSent() {
        ReplayPlan plan = plan("2023-01-10", "2023-03-20", Settings.DEFAULTS);

        assertThat(plan.steps())
                .map(step -> step.date().toString())
                .containsExactly("2023-01-27", "2023-02-24", "2023-03-17");
        assertThat(plan.snapshots())
                .map(SnapshotEvent::date)
                .isSorted()
                .startsWith(TestRuns.RATES.get(0).date())
                .endsWith(LocalDate.parse("2023-03-17"));
    }

    @Test
    void aPeriodWithoutQuotesIsRefusedWithTheDatesThatThereAre() {
        assertThatThrownBy(() -> plan("2030-01-01", "2031-01-01", Settings.DEFAULTS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("2015-01-31 to 2024-06-28");
    }

    @Test
    void onlyAReplayWithTheSameDatesAndSettingsResumesAnother() {
        String first = plan("2023-01-01", "2023-06-30", Settings.DEFAULTS).fingerprint();

        assertThat(plan("2023-01-01", "2023-06-30", Settings.DEFAULTS).fingerprint())
                .isEqualTo(first);
        assertThat(plan("2023-02-01", "2023-06-30", Settings.DEFAULTS).fingerprint())
                .isNotEqualTo(first);
        assertThat(plan("2023-01-01", "2023-06-30", Settings.DEFAULTS.with("seed", 2))
                        .fingerprint())
                .isNotEqualTo(first);
    }

    private static ReplayPlan plan(String from, String to, Settings settings) {
        return ReplayPlan.of(
                TestRuns.RATES,
                List.of(TestRuns.bonds("fund", 1)),
                LocalDate.parse(from),
                LocalDate.parse(to),
                ReplayPlan.Period.MONTH,
                settings);
    }
}
