package dev.headroom.quant.capital.explain;

import static dev.headroom.quant.capital.Runs.PARAMETERS;
import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.portfolio;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Runs;
import dev.headroom.quant.capital.Valuation;
import dev.headroom.quant.engine.Calibrator;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.TestPositions;
import dev.headroom.quant.settings.Settings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WhatIfTest {
    @ParameterizedTest
    @EnumSource(names = {"GOV", "A", "CCC"})
    void aShiftAndAWideningDiscountALongZeroBondWithOrWithoutAPrice(Rating rating) {
        Position zero = bond("Z", rating, 1e6, 0, "7300d");
        WhatIf whatIf = new WhatIf(0.01, 0.005, List.of(), 1, List.of());
        double factor = Math.exp(-20 * (rating == Rating.GOV ? 0.01 : 0.015));

        assertThat(value(whatIf, zero)).isCloseTo(factor * value(zero), withinPercentage(1e-9));
        assertThat(value(whatIf, zero.withPrice(40))).isCloseTo(factor * 4e5, withinPercentage(1e-9));
    }

    @Test
    void aDowngradeTakesIssuersRatingsOrAll() {
        Position[] held = {
            bond("1", Rating.A, 1, 3, "5y"),
            bond("2", Rating.UNRATED, 1, 3, "5y"),
            bond("3", Rating.CCC, 1, 3, "5y"),
            bond("4", Rating.GOV, 1, 3, "5y")
        };

        assertThat(ratings("issuer of 1", 1, held)).containsExactly(Rating.BBB, Rating.UNRATED, Rating.CCC, Rating.GOV);
        assertThat(ratings("CCC", 1, held)).containsExactly(Rating.A, Rating.UNRATED, Rating.CC, Rating.GOV);
        assertThat(ratings("all", 2, held)).containsExactly(Rating.BB, Rating.B, Rating.CC, Rating.GOV);
        assertThatThrownBy(() -> ratings("Nobody", 1, held)).hasMessageContaining("downgrade of 'Nobody'");
    }

    @Test
    void aDowngradeLowersABondsOwnPrice() {
        Position priced = bond("1", Rating.A, 100, 0, "1825d").withPrice(80);
        double ratio =
                Runs.market().spreadDiscount(Rating.BBB, 5) / Runs.market().spreadDiscount(Rating.A, 5);

        assertThat(value(new WhatIf(0, 0, List.of("all"), 1, List.of()), priced))
                .isCloseTo(80 * ratio, withinPercentage(1e-9));
    }

    @Test
    void sellingForCashKeepsNetAssetsAndRemovesTheRisk() {
        Position held = bond("G", Rating.GOV, 1e6, 3, "9y");
        WhatIf.Changed sold = new WhatIf(0, 0, List.of(), 1, List.of(bond("G", Rating.GOV, -1e6, 3, "9y")))
                .applyTo(PARAMETERS, portfolio(held));
        Figure figure = Runs.figure(sold.portfolio().positions());

        assertThat(figure.value()).isCloseTo(value(held), withinPercentage(1e-10));
        assertThat(figure.scr()).isZero();
    }

    private static List<Rating> ratings(String name, int grades, Position... held) {
        return new WhatIf(0, 0, List.of(name), grades, List.of())
                .applyTo(PARAMETERS, portfolio(held)).portfolio().positions().stream()
                        .map(Position::rating)
                        .toList();
    }

    private static double value(Position position) {
        return Valuation.of(PARAMETERS, portfolio(position)).value();
    }

    private static double value(WhatIf whatIf, Position position) {
        WhatIf.Changed changed = whatIf.applyTo(PARAMETERS, portfolio(position));
        return Valuation.of(changed.parameters(), changed.portfolio()).value();
    }

    @Test
    void aShiftLeavesTheUltimateForwardRateWhereItWas() {
        Settings settings = Settings.DEFAULTS.with("curve.extrapolation", "smith-wilson");
        MarketHistory history =
                MarketHistory.of(DemoMarket.snapshots().subList(0, 40), settings.section(CurveSettings.class));
        ModelParameters extrapolated =
                new Calibrator(settings).parameters(Scope.of("EUR", List.of()), List.of(history), history.latestDate());
        ZeroCurve before = extrapolated.riskFree().curve();

        ZeroCurve after = new WhatIf(-0.01, 0, List.of(), 1, List.of())
                .applyTo(extrapolated, TestPositions.portfolio(TestPositions.cash(1)))
                .parameters()
                .riskFree()
                .curve();

        assertThat(after.zeroRate(10)).isCloseTo(before.zeroRate(10) - 0.01, within(1e-9));
        assertThat(after.forwardRate(90, 91)).isCloseTo(0.033, within(1e-4));
    }

    @Test
    void aRealCurveShiftsAsAWholeWhateverTheExtrapolation() {
        FactorFit real = FactorFit.of(FactorId.real("EUR"), PARAMETERS.asOf(), PARAMETERS.rates())
                .withCurve(new DatedCurve(PARAMETERS.asOf(), ZeroCurve.flat(0.005), 10));
        ModelParameters both = TestPositions.with(
                TestPositions.with(PARAMETERS, "factors", List.of(real)),
                "settings",
                PARAMETERS
                        .typedSettings()
                        .with("curve.extrapolation", "smith-wilson")
                        .flatten());

        ModelParameters after = new WhatIf(0.01, 0, List.of(), 1, List.of())
                .applyTo(both, portfolio(TestPositions.cash(1)))
                .parameters();

        assertThat(after.fit(real.factor())
                        .map(FactorFit::curve)
                        .orElseThrow()
                        .curve()
                        .zeroRate(60))
                .isCloseTo(0.015, within(1e-12));
    }
}
