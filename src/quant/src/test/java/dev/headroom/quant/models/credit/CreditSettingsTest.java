package dev.headroom.quant.models.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.settings.Settings;
import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CreditSettingsTest {
    @ParameterizedTest
    @CsvSource({
        "QUARTERLY, 2024-03-31, 2024-03-31",
        "QUARTERLY, 2024-03-30, 2023-12-31",
        "QUARTERLY, 2024-08-31, 2024-06-30",
        "MONTHLY, 2024-03-01, 2024-02-29",
        "YEARLY, 2024-12-30, 2023-12-31"
    })
    void theRefitDateIsTheLatestPeriodEnd(CreditSettings.Refit refit, LocalDate asOf, LocalDate expected) {
        assertThat(refit.latest(asOf)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "credit.recovery, 40, credit.recovery",
        "credit.recoveryByRating.BB, 55, credit.recoveryByRating.BB",
        "credit.recoveryByRating.BB, half, not a number",
        "credit.recoveryByRating.GOV, 0.5, must be one of",
        "credit.ratings, GOV, credit.ratings",
        "credit.matrix, 0.9, 72",
        "credit.rateCorrelation, 1.5, credit.rateCorrelation",
        "credit.wideningVolatility, -0.1, credit.wideningVolatility",
        "credit.estimator, fixed, credit.parameters",
        "credit.parameters.speed, 0.5, credit.parameters.mean"
    })
    void aBadValueIsRefusedByName(String key, String value, String named) {
        assertThatThrownBy(() -> Settings.DEFAULTS.with(key, value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(named);
    }
}
