package dev.headroom.quant.pricing.derivatives;

import static dev.headroom.quant.pricing.derivatives.HedgedBooks.PARAMETERS;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.TODAY;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.figure;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.in;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.position;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.priced;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.swaption;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.engine.PriceList;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.Years;
import dev.headroom.quant.portfolio.DatedAmount;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.PositionBuilder;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.portfolio.TestPositions;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.synthetic.DemoMarket;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Terms that contradict themselves or lack market data are refused by name, or get a fallback that is stated. */
class BadTermsTest {
    static Stream<Arguments> refused() {
        return Stream.of(
                Arguments.of(bond().effectiveDate(in(11)), "not before its maturity"),
                Arguments.of(bond().firstCouponDate(in(11)), "first coupon date of x is after its maturity"),
                Arguments.of(bond().effectiveDate(in(2)).firstCouponDate(in(1)), "not after its effective date"),
                Arguments.of(bond().firstCouponDate(in(3)), "give the effective date"),
                Arguments.of(bond().lastCouponDate(in(11)), "last coupon date of x is after its maturity"),
                Arguments.of(bond().lastCouponDate(in(-1)), "not that of the latest payment"),
                Arguments.of(
                        bond().firstCouponDate(in(0)).lastCouponDate(in(9).plusDays(40)),
                        "not a whole number of periods"),
                Arguments.of(
                        bond().redemptions(List.of(new DatedAmount(in(3).plusDays(2), 10))),
                        "not one of its coupon dates"),
                Arguments.of(
                        bond().redemptions(List.of(new DatedAmount(in(3), 60), new DatedAmount(in(4), 60))),
                        "add up to 120.00%"),
                Arguments.of(bond().calls(List.of(new DatedAmount(in(12), 100))), "after its maturity"),
                Arguments.of(bond().type(PositionType.SWAP).frequency(0), "frequency of 0"),
                Arguments.of(bond().type(PositionType.SWAP).floatFrequency(5), "floating frequency of x is 5"),
                Arguments.of(bond().type(PositionType.SWAPTION).optionType("payer"), "no expiry"),
                Arguments.of(bond().type(PositionType.SWAPTION).optionType("put"), "receiver or payer"),
                Arguments.of(bond().type(PositionType.CAP).currency("USD"), "no USD cap volatilities"),
                Arguments.of(bond().type(PositionType.FX_FORWARD).index("USD"), "needs a strike"),
                Arguments.of(
                        bond().type(PositionType.FX_FORWARD).index("EUR").strike(1.0), "the currency that it buys"),
                Arguments.of(bond().type(PositionType.FX_FORWARD).index("JPY").strike(1.0), "no exchange rate of JPY"),
                Arguments.of(
                        bond().type(PositionType.EQUITY_OPTION).index("other").strike(1.0),
                        "needs the level of EUR/equity/other"));
    }

    @ParameterizedTest
    @MethodSource
    void refused(PositionBuilder position, String cause) {
        assertThatThrownBy(() -> priced(PARAMETERS, new Warnings(), position.build()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause)
                .hasMessageFindingMatch("\\bx\\b");
    }

    @Test
    void aSwapWithoutAFixingAndAnExpiredSwaptionSayWhatStandsIn() {
        Warnings warnings = new Warnings();

        List<PricedPosition> priced = priced(
                PARAMETERS, warnings, bond().type(PositionType.SWAP).build(), swaption("payer", 1e6, 1, TODAY, 9));

        assertThat(priced.get(1).value()).isZero();
        assertThat(warnings.list())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("No fixing_pct", "today's rate stands in"),
                        warning -> assertThat(warning).contains("Expired", "payer"));
    }

    @Test
    void withoutARealCurveALinkedLiabilityGrowsAtTheStatedInflation() {
        Portfolio book = TestPositions.portfolio(
                position("x", PositionType.INFLATION_LIABILITY, 1e6, 0, 10).build());
        ModelParameters parameters =
                Engine.parameters(DemoMarket.snapshots(), book, HedgedBooks.SETTINGS.with("fallback.inflation", 0.03));
        double years = Years.between(TODAY, in(10));

        Figure figure = Engine.figure(parameters, book);

        assertThat(figure.value())
                .isCloseTo(
                        -1e6
                                * Math.exp(0.03 * years)
                                * parameters.riskFree().curve().discount(years),
                        within(1e-6));
        assertThat(figure.warnings())
                .anyMatch(warning -> warning.contains("no real curve") && warning.contains("3.00%"));
        assertThat(figure.standalone().inflation())
                .isPositive()
                .isLessThan(figure.standalone().rates());
    }

    @Test
    void aBaseIndexWithoutLevelsIsRefused() {
        Portfolio book = TestPositions.portfolio(bond().type(PositionType.INFLATION_BOND)
                .index("other")
                .baseIndex(104.0)
                .build());

        assertThatThrownBy(
                        () -> PriceList.of(Engine.parameters(DemoMarket.snapshots(), book, HedgedBooks.SETTINGS), book))
                .hasMessageContaining("no level of EUR/cpi/other");
    }

    private static PositionBuilder bond() {
        return position("x", PositionType.BOND, 1e6, 3, 10);
    }
}
