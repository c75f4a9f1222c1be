package dev.headroom.quant.pricing.derivatives;

import static dev.headroom.quant.pricing.derivatives.HedgedBooks.BLOCKS;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.PARAMETERS;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.TODAY;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.equityOption;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.figure;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.in;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.losses;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.position;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.priced;
import static dev.headroom.quant.pricing.derivatives.HedgedBooks.swaption;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.models.volatility.VolatilityFactor;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.quant.synthetic.DemoMarkets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HedgingTest {

    @Test
    void aLiabilityHedgedBySwapsNeedsUnderFivePercentOfItsScr() {
        Position liability =
                position("owed", PositionType.LIABILITY, 1e8, 0, 20).build();
        List<Position> book = new ArrayList<>(List.of(liability));
        // From the longest down, each swap's last payment offsets what the longer ones leave due on its date.
        double due = 1e8;
        double coupons = 0;
        for (int years = 20; years >= 1; years--) {
            double notional = (due - coupons) / 1.03;
            book.add(position("swap " + years, PositionType.SWAP, notional, 3, years)
                    .fixingPct(3.0)
                    .build());
            coupons += 0.03 * notional;
            due = 0;
        }

        assertThat(figure(book.toArray(Position[]::new)).scr())
                .isLessThan(0.05 * figure(liability).scr());
    }

    @Test
    void aBoughtReceiverSwaptionLowersALifeBooksScrAndASoldOneRaisesIt() {
        Position bonds = position("bonds", PositionType.BOND, 6e7, 3, 8).build();
        Position owed = position("owed", PositionType.LIABILITY, 1e8, 0, 25).build();
        Position receiver = swaption("receiver", 4e7, 2.5, in(5), 25);
        double unhedged = figure(bonds, owed).scr();

        Figure hedged = figure(bonds, owed, receiver);

        assertThat(hedged.scr()).isLessThan(0.8 * unhedged);
        assertThat(figure(bonds, owed, receiver.times(-1)).scr()).isGreaterThan(1.2 * unhedged);
        assertThat(hedged.standalone().volatility()).isPositive();
        assertThat(hedged.standardFormula().current().total())
                .isLessThan(figure(bonds, owed).standardFormula().current().total());
        assertThat(hedged.contributions().byPosition())
                .filteredOn(part -> part.name().equals("receiver"))
                .singleElement()
                .satisfies(part -> assertThat(part.amount()).isNegative());
    }

    @Test
    void aBoughtOptionCannotLoseMoreThanItsValue() {
        for (Position option : List.of(
                swaption("payer", 1e7, 4, in(3), 13),
                equityOption("put", 1e7, HedgedBooks.shares(), in(1)),
                equityOption("call", 1e7, HedgedBooks.shares(), in(0)),
                position("cap", PositionType.CAP, 1e7, 4, 10).frequency(4).build())) {
            Figure figure = figure(option);
            assertThat(figure.scr()).as(option.id()).isBetween(0.5 * figure.value(), 1.0001 * figure.value());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 200, 365, 366, 2000})
    void aReceiverLessAPayerIsTheSwapInEveryScenario(int daysToExpiry) {
        LocalDate expiry = TODAY.plusDays(daysToExpiry);
        assertNoLoss(
                swaption("receiver", 1e7, 3, expiry, 15),
                swaption("payer", -1e7, 3, expiry, 15),
                position("swap", PositionType.SWAP, -1e7, 3, 15)
                        .effectiveDate(expiry)
                        .build());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 12})
    void aCapLessAFloorIsASwapInEveryScenario(int frequency) {
        Position cap = position("cap", PositionType.CAP, 1e7, 2.5, 12)
                .frequency(frequency)
                .floatFrequency(frequency)
                .dayCount(DayCount.ACT_360)
                .fixingPct(2.7)
                .build();
        assertNoLoss(
                cap,
                cap.times(-1).toBuilder().id("floor").type(PositionType.FLOOR).build(),
                cap.toBuilder().id("swap").type(PositionType.SWAP).build());
    }

    @Test
    void aCallLessAPutIsTheSharesLessTheStrikeInEveryScenario() {
        double strike = 1.1 * HedgedBooks.shares();
        assertNoLoss(
                equityOption("call", 1.1e7, strike, in(4)),
                equityOption("put", -1.1e7, strike, in(4)),
                Position.builder("shares", PositionType.EQUITY, "EUR")
                        .index(DemoMarkets.SHARES)
                        .marketValue(-1e7)
                        .build(),
                position("strike", PositionType.BOND, 1.1e7, 0, 4).build());
    }

    @Test
    void aForwardOnAForeignBondsRedemptionLeavesADomesticBond() {
        assertNoLoss(
                position("treasury", PositionType.BOND, 1e7, 0, 5)
                        .currency("USD")
                        .build(),
                position("forward", PositionType.FX_FORWARD, -1e7, 0, 5)
                        .index("USD")
                        .strike(0.85)
                        .build(),
                position("owed", PositionType.LIABILITY, 8.5e6, 0, 5).build());
    }

    @Test
    void aForwardIsTheSameFromEitherCurrency() {
        assertNoLoss(
                position("buys dollars", PositionType.FX_FORWARD, 1e7, 0, 2)
                        .index("USD")
                        .strike(0.8)
                        .build(),
                position("buys euros", PositionType.FX_FORWARD, 8e6, 0, 2)
                        .currency("USD")
                        .index("EUR")
                        .strike(1.25)
                        .build());
    }

    @Test
    void aShortForwardRemovesAForeignBondsCurrencyRisk() {
        Position bond = position("treasury", PositionType.BOND, 1e7, 4, 7)
                .currency("USD")
                .build();
        double dollars =
                priced(PARAMETERS, new Warnings(), bond).get(0).instrument().value();
        Figure open = figure(bond);

        Figure hedged = figure(
                bond,
                position("forward", PositionType.FX_FORWARD, -dollars, 0, 0)
                        .index("USD")
                        .strike(0.9)
                        .build());

        assertThat(hedged.standalone().currency())
                .isLessThan(0.02 * open.standalone().currency());
        assertThat(hedged.standardFormula().current().currency())
                .isLessThan(0.02 * open.standardFormula().current().currency());
    }

    @Test
    void equityVolatilityRisesWhenSharesFall() {
        FactorBlock year = new ScenarioGenerator(PARAMETERS).block(0).oneYear();
        float[] shares = year.rows(new FactorId("EUR", "equity", DemoMarkets.SHARES))[0];
        float[] vols = year.rows(VolatilityFactor.id("EUR", VolatilityQuote.Kind.EQUITY, DemoMarkets.SHARES))[0];

        assertThat(IntStream.range(0, shares.length)
                        .filter(path -> shares[path] < -0.25)
                        .mapToDouble(path -> vols[path])
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.2);
    }

    @Test
    void aPutThatExpiresSoonProtectsLess() {
        Position shares = Position.builder("shares", PositionType.EQUITY, "EUR")
                .index(DemoMarkets.SHARES)
                .marketValue(1e7)
                .build();

        assertThat(Stream.of(400, 200, 30)
                        .map(days -> figure(
                                        shares, equityOption("put", 1e7, HedgedBooks.shares(), TODAY.plusDays(days)))
                                .scr()))
                .isSorted()
                .last()
                .satisfies(scr -> assertThat(scr)
                        .isBetween(0.6 * figure(shares).scr(), figure(shares).scr()));
    }

    @Test
    void aLinkedBondHedgesALinkedLiabilityAndANominalOneDoesNot() {
        Position owed = position("owed", PositionType.INFLATION_LIABILITY, 1e7, 0, 15)
                .index(HedgedBooks.PRICES)
                .build();

        assertNoLoss(
                owed,
                position("linker", PositionType.INFLATION_BOND, 1e7, 0, 15)
                        .index(HedgedBooks.PRICES)
                        .build());
        assertThat(figure(
                                owed,
                                position("bond", PositionType.BOND, 1e7 * 1.3, 0, 15)
                                        .build())
                        .standalone()
                        .inflation())
                .isGreaterThan(5e5);
    }

    /** Together, the positions are worth nothing today and in every scenario: to a thousandth of the first one's SCR. */
    private static void assertNoLoss(Position... positions) {
        double tolerance = 1e-3 * figure(positions[0]).scr();
        assertThat(priced(PARAMETERS, new Warnings(), positions).stream()
                        .mapToDouble(PricedPosition::value)
                        .sum())
                .isCloseTo(0, within(1e-6));
        for (Horizon horizon : Horizon.values()) {
            assertThat(Arrays.stream(losses(PARAMETERS, BLOCKS.get(0), horizon, positions))
                            .map(Math::abs)
                            .max()
                            .orElseThrow())
                    .isLessThan(tolerance);
        }
    }
}
