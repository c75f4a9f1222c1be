package dev.headroom.quant.capital;

import static dev.headroom.quant.portfolio.TestPositions.cash;
import static dev.headroom.quant.portfolio.TestPositions.liability;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.TestPositions;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.util.List;
import org.junit.jupiter.api.Test;

class FarPaymentsTest {
    private static final Position FAR = liability("L", 1e6, "50y");

    @Test
    void materialPaymentsOnAFlatExtrapolationNameTheSettingToChange() {
        assertThat(warnings(Runs.PARAMETERS, FAR, cash(1e6)))
                .singleElement()
                .asString()
                .contains("flat", "curve.extrapolation")
                .endsWith(": L");
    }

    @Test
    void smallOnesOrAChosenExtrapolationAreOnlyNoted() {
        String noted = "Pays beyond the last risk-free quote, where the curve is extrapolated: L";
        assertThat(warnings(Runs.PARAMETERS, FAR, cash(1e8))).containsExactly(noted);
        assertThat(warnings(Runs.set(Runs.PARAMETERS, "curve.extrapolation", "smith-wilson"), FAR))
                .containsExactly(noted);
    }

    @Test
    void paymentsWithinTheQuotesAreNot() {
        assertThat(warnings(Runs.PARAMETERS, liability("L", 1e6, "30y"))).isEmpty();
    }

    private static List<String> warnings(ModelParameters parameters, Position... positions) {
        Warnings warnings = new Warnings();
        FarPayments.warn(
                PricedPosition.all(TestPositions.portfolio(positions), PricingMarket.of(parameters), new Warnings()),
                warnings);
        return warnings.list();
    }
}
