package dev.headroom.app.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.app.Cli;
import org.junit.jupiter.api.Test;

class ValidateCommandTest {
    @Test
    void everySuiteRunsAndPassesOnTheGeneratedMarket() {
        Cli.Result result = Cli.run("validate");
        assertThat(result.out()).contains("all passed").doesNotContain("FAIL", "not run");
        assertThat(result.status()).isZero();
    }

    @Test
    void aCheckThatFailsIsShownAndSetsTheExitStatus() {
        Cli.Result result =
                Cli.run("validate", "--only", "curves", "--set", "curve.alpha=0.01", "--set", "curve.ufr=0.06");
        assertThat(result.out()).containsPattern("FAIL +from-2027: forward rate of year 150");
        assertThat(result.status()).isEqualTo(1);
    }
}
