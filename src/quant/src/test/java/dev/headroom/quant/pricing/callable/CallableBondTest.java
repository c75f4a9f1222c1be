package dev.headroom.quant.pricing.callable;

import static dev.headroom.quant.pricing.derivatives.HedgedBooks.PARAMETERS;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.TODAY;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.callable;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.figure;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.in;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.position;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.priced;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.explain.WhatIf;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.portfolio.DatedAmount;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.portfolio.TestPositions;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.pricing.derivatives.HedgedBooks;
import dev.headroom.quant.synthetic.DemoMarket;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallableBondTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    @Property(seed = "1", tries = 30)
    void oneCallOnAZeroBondIsHullWhitesBondOption(
            @ForAll @IntRange(min = 1, max = 200) int months,
            @ForAll @IntRange(min = 1, max = 40) int tenor,
            @ForAll @IntRange(min = 80, max = 120) int strike) {
        double expiry = months / 12.0;
        double bond = Math.exp(-0.03 * (expiry + tenor));
        double call = bond * strike / 100;
        double a = CallLattice.SPEED;
        double deviation = 0.01 * (1 - Math.exp(-a * tenor)) / a * Math.sqrt((1 - Math.exp(-2 * a * expiry)) / (2 * a));
        double d = Math.log(bond / call) / deviation + deviation / 2;

        assertThat(new CallLattice(new double[] {expiry + tenor}, new double[] {expiry}, 16)
                        .option(new double[] {bond}, new double[] {call}, 0.01))
                .isCloseTo(
                        bond * NORMAL.cumulativeProbability(d) - call * NORMAL.cumulativeProbability(d - deviation),
                        within(2e-5));
    }

    @Test
    void callsThatAreCloserThanTheNodesResolveStayWithinABasisPoint() {
        double[] payments = {20};
        double one =
                new CallLattice(payments, new double[] {10}, 16).option(new double[] {0.5}, new double[] {0.5}, 0.01);

        assertThat(new CallLattice(payments, new double[] {9.99, 9.995, 10}, 16)
                        .option(new double[] {0.5}, new double[] {0.5, 0.5, 0.5}, 0.01))
                .isCloseTo(one, within(1e-4));
    }

    @Test
    void tenYearsOfMonthlyCallsHaveConvergedToAFifthOfABasisPoint() {
        double[] payments =
                IntStream.rangeClosed(1, 180).mapToDouble(month -> month / 12.0).toArray();
        double[] values = Arrays.stream(payments)
                .map(time -> (0.0025 + (time == 15 ? 1 : 0)) * Math.exp(-0.03 * time))
                .toArray();
        double[] calls = Arrays.copyOfRange(payments, 59, 179);
        double[] prices =
                Arrays.stream(calls).map(time -> Math.exp(-0.03 * time)).toArray();

        assertThat(new CallLattice(payments, calls, 16).option(values, prices, 0.01))
                .isCloseTo(new CallLattice(payments, calls, 64).option(values, prices, 0.01), within(2e-5));
    }

    @Test
    void eachFurtherCallLowersTheValueAndAShortPositionMirrorsIt() {
        assertThat(Stream.of(
                                callable("b", 100, 4, 12, 3, 5, 8),
                                callable("b", 100, 4, 12, 3, 8),
                                callable("b", 100, 4, 12, 8),
                                callable("b", 100, 4, 12))
                        .map(bond -> one(bond).value()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(one(callable("b", -100, 4, 12, 3, 8)).value())
                .isEqualTo(-one(callable("b", 100, 4, 12, 3, 8)).value());
    }

    @ParameterizedTest
    @ValueSource(doubles = {35, 90, 104, 115})
    void aBondsOwnPriceIsItsValue(double price) {
        PricedPosition bond = one(callable("b", 1e6, 4, 12, 3, 8).withPrice(price));

        assertThat(bond.value() - bond.accrued()).isCloseTo(1e4 * price, within(1e-4));
    }

    @Test
    void aPriceAboveAnImminentCallMakesTheCallItsMaturity() {
        Position bond = callable("b", 100, 6, 12).toBuilder()
                .calls(List.of(new DatedAmount(TODAY.plusDays(10), 100)))
                .price(103.0)
                .build();
        Warnings warnings = new Warnings();

        PricedPosition priced = priced(PARAMETERS, warnings, bond).get(0);

        assertThat(priced.value() - priced.accrued()).isCloseTo(103, within(1e-8));
        assertThat(warnings.list()).anyMatch(warning -> warning.contains("valued as maturing then"));
    }

    @Test
    void aCallableBondLosesLessThanTheStraightOneAndHasVolatilityRisk() {
        Figure callable = figure(callable("b", 1e6, 4, 15, 3, 5, 8));

        assertThat(callable.standalone().volatility()).isPositive();
        assertThat(callable.scr())
                .isBetween(
                        figure(callable("b", 1e6, 4, 3)).scr(),
                        figure(callable("b", 1e6, 4, 15)).scr());
        assertThat(callable.proxyError()).isPositive().isLessThan(0.005 * callable.scr());
    }

    @Test
    void aBondThatIsSureToBeCalledHasTheRiskOfOneThatMaturesThen() {
        Position sure = callable("b", 1e6, 40, 15, 4, 6);
        Position nextWeek = sure.toBuilder()
                .couponPct(9)
                .calls(List.of(new DatedAmount(TODAY.plusDays(7), 100)))
                .build();

        assertThat(figure(sure).scr())
                .isCloseTo(figure(callable("b", 1e6, 40, 4)).scr(), withinPercentage(0.5));
        assertThat(figure(nextWeek).scr()).isLessThan(100);
    }

    @Test
    void withoutSwaptionsTheRateModelsVolatilityStandsInAndIsNamed() {
        Position bond = callable("b", 100, 3, 12, 4);
        ModelParameters without =
                Engine.parameters(DemoMarket.snapshots(), TestPositions.portfolio(bond), HedgedBooks.SETTINGS);
        double straight = one(callable("b", 100, 3, 12)).value();

        Figure figure = Engine.figure(without, TestPositions.portfolio(bond));

        assertThat(figure.warnings()).anyMatch(warning -> warning.contains("the rate model's own volatility: b"));
        assertThat(straight - figure.value()).isCloseTo(straight - one(bond).value(), withinPercentage(40));
    }

    @Test
    void aWhatIfKeepsTheSpreadOfAPricedBond() {
        Position amortising = position("a", PositionType.BOND, 1e6, 4, 10)
                .redemptions(List.of(new DatedAmount(in(-2), 40)))
                .price(97.0)
                .build();
        Position linked = position("l", PositionType.INFLATION_BOND, 1e6, 1, 10)
                .index(HedgedBooks.PRICES)
                .baseIndex(80.0)
                .price(90.0)
                .build();
        for (Position bond : List.of(callable("c", 1e6, 4, 12, 3, 8).withPrice(97), amortising, linked)) {
            WhatIf.Changed changed =
                    new WhatIf(0.01, 0, List.of(), 1, List.of()).applyTo(PARAMETERS, TestPositions.portfolio(bond));

            PricedPosition after = priced(
                            changed.parameters(),
                            new Warnings(),
                            changed.portfolio().positions().get(0))
                    .get(0);

            assertThat(after.flows().residualSpread())
                    .as(bond.id())
                    .isCloseTo(one(bond).flows().residualSpread(), within(1e-9));
        }
    }

    private static PricedPosition one(Position position) {
        return priced(PARAMETERS, new Warnings(), position).get(0);
    }
}
