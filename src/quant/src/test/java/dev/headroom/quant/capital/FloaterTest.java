package dev.headroom.quant.capital;

import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.mixed;
import static dev.headroom.quant.portfolio.TestPositions.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import org.junit.jupiter.api.Test;

class FloaterTest {
    @Test
    void aRiskFreeFloaterIsWorthParOnAResetAndHasLittleRateRisk() {
        Position fixed = with(bond("G", Rating.GOV, 1e6, 0, "10y"), "frequency", 4);
        Figure figure = Runs.figure(floating(fixed));

        assertThat(figure.value()).isCloseTo(1e6, withinPercentage(1e-10));
        assertThat(figure.scr()).isLessThan(Runs.figure(fixed).scr() / 10);
    }

    @Test
    void aRatedFloaterKeepsTheSpreadRiskOfAFixedBond() {
        Position fixed = bond("C", Rating.A, 1e6, 100 * Runs.market().riskFree().zeroRate(8), "8y");

        assertThat(Runs.figure(floating(with(fixed, "couponPct", 0.0)))
                        .standalone()
                        .spread())
                .isCloseTo(Runs.figure(fixed).standalone().spread(), withinPercentage(3));
    }

    @Test
    void floatersAgreeWithAPlainRevaluation() {
        KnownCapitalTest.assertAgreesWithPlainRevaluation(mixed(7, 12).stream()
                .map(position -> position.type() == PositionType.BOND ? floating(position) : position)
                .toList());
    }

    private static Position floating(Position bond) {
        return with(bond, "type", PositionType.FLOATER);
    }
}
