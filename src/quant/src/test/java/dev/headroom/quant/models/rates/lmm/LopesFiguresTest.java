package dev.headroom.quant.models.rates.lmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.TestMarkets;
import dev.headroom.quant.check.Check;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.RatesSettings;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class LopesFiguresTest {
    private static List<DatedCurve> toJune2016() {
        return MarketHistory.of(TestMarkets.read("data/markets/eur.csv"), CurveSettings.DEFAULTS)
                .monthEndCurves(LocalDate.of(2016, 6, 30));
    }

    @Test
    void theForwardsAreThoseOfTable31() {
        double[] logs = new ForwardHistory(toJune2016(), 1, 18).latest(0.01);
        double[] printed = {-0.671, -0.611, -0.446, -0.229, -0.008, 0.189, 0.350, 0.474, 0.566, 0.632};

        assertThat(logs).hasSize(29);
        for (int j = 0; j < printed.length; j++) {
            assertThat(100 * (Math.exp(logs[j]) - 0.01)).isCloseTo(printed[j], within(0.001));
        }
    }

    @Test
    void theEigenvaluesAreThoseOfTable32() {
        ModelFit fit = new LiborMarketModel()
                .calibrate(toJune2016(), new RatesSettings("lmm", RatesSettings.Estimator.PAPER, 0.01, 18));

        assertThat(fit.fit().vector("monthlyEigenvalues"))
                .containsExactly(new double[] {0.6033, 0.0565, 0.0230}, within(0.00005));
        assertThat(fit.fit().number("explainedVariance")).isCloseTo(0.9884, within(0.00005));
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void validationShowsHerFiguresOnHerCurves() {
        assertThat(LmmChecks.lopes(toJune2016())).hasSize(10).allMatch(Check::passed);
    }
}
