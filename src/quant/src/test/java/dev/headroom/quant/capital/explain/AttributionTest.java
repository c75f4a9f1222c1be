package dev.headroom.quant.capital.explain;

import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.portfolio;
import static dev.headroom.quant.portfolio.TestPositions.with;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.capital.Runs;
import dev.headroom.quant.capital.explain.Attribution.Basis;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Portfolio;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AttributionTest {
    private static final ModelParameters PARAMETERS = Runs.set(Runs.PARAMETERS, "capital.sampling", "stratified");
    private static final Portfolio HELD = portfolio(bond("G", Rating.GOV, 5e6, 3, "10y"));
    private static final Portfolio BOUGHT = portfolio(bond("G", Rating.GOV, 8e6, 3, "10y"));
    private static final ModelParameters MOVED = new WhatIf(0.02, 0, List.of(), 1, List.of())
            .applyTo(PARAMETERS, HELD)
            .parameters();
    private static final Basis BEFORE = basis(PARAMETERS, HELD);

    @Test
    void aMarketMoveAloneIsAllMarketMove() {
        Basis after = basis(MOVED, HELD);

        assertThat(Attribution.between(BEFORE, after)).isEqualTo(new Attribution(after.scr() - BEFORE.scr(), 0, 0));
    }

    @Test
    void aTradeAloneIsAllPortfolioChange() {
        Basis after = basis(PARAMETERS, BOUGHT);

        assertThat(Attribution.between(BEFORE, after)).isEqualTo(new Attribution(0, 0, after.scr() - BEFORE.scr()));
    }

    @Test
    void theSampledStepsAreCloseToThoseOfFullRunsAndAddUp() {
        NamedValues fitted = MOVED.rates().parameters();
        double[] higher = Arrays.stream(fitted.vector("volatilities"))
                .map(sigma -> 1.2 * sigma)
                .toArray();
        ModelParameters refitted =
                with(MOVED, "rates", with(MOVED.rates(), "parameters", fitted.with("volatilities", higher)));
        double moved = basis(MOVED, HELD).scr();
        Basis recalibrated = basis(refitted, HELD);

        for (Basis after : List.of(recalibrated, basis(refitted, BOUGHT))) {
            Attribution split = requireNonNull(Attribution.between(BEFORE, after));
            assertThat(split.marketMove()).isCloseTo(moved - BEFORE.scr(), within(0.02 * BEFORE.scr()));
            assertThat(split.recalibration()).isCloseTo(recalibrated.scr() - moved, within(0.02 * BEFORE.scr()));
            assertThat(split.marketMove() + split.recalibration() + split.portfolioChange())
                    .isCloseTo(after.scr() - BEFORE.scr(), withinPercentage(1e-10));
        }
    }

    @Test
    void anOldPortfolioThatTheNewMarketCannotValueGivesNoSplit() {
        assertThat(Attribution.between(BEFORE, new Basis(with(PARAMETERS, "currency", "USD"), HELD, 1)))
                .isNull();
    }

    private static Basis basis(ModelParameters parameters, Portfolio portfolio) {
        return new Basis(
                parameters, portfolio, Runs.figure(parameters, portfolio).scr());
    }
}
