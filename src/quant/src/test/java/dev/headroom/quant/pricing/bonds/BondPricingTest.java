package dev.headroom.quant.pricing.bonds;

import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.Labels;
import dev.headroom.quant.capital.Runs;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.pricing.coupons.CouponSchedule;
import dev.headroom.testing.SharedData;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BondPricingTest {
    private static final LocalDate TODAY = LocalDate.of(2024, 3, 15);
    private static final PricingMarket MARKET = PricingMarket.of(Runs.flat(TODAY, 0.03));

    @Test
    void pricesAndAccruedInterestMatchQuantLib() {
        List<List<String>> rows = SharedData.rows("reference/bond-prices.csv");

        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            PricingMarket market =
                    PricingMarket.of(Runs.flat(LocalDate.parse(row.get(0)), Double.parseDouble(row.get(5)) / 100));
            Position bond = bond("B", Rating.GOV, 100, Double.parseDouble(row.get(2)), row.get(1));
            bond = with(bond, "frequency", Integer.parseInt(row.get(3)));
            bond = with(bond, "dayCount", Labels.parse(DayCount.class, row.get(4)));
            assertThat(price(bond, market).value()).isCloseTo(Double.parseDouble(row.get(7)), within(1e-8));
            assertThat(price(with(bond, "price", 100.0), market).value() - 100)
                    .isCloseTo(Double.parseDouble(row.get(6)), within(1e-8));
        });
    }

    @Test
    void aShortFirstCouponAccruesFromTheEffectiveDate() {
        Position bond = with(bond("B", Rating.GOV, 100, 3.66, "2025-06-30"), "effectiveDate", LocalDate.of(2024, 3, 5));

        assertThat(price(bond, MARKET).payments().get(0).amount()).isCloseTo(1.17, within(1e-12));
        assertThat(price(with(bond, "price", 99.0), MARKET).value()).isCloseTo(99.1, within(1e-9));
    }

    @Test
    void aMaturityOnThe31stKeepsItsDayAfterFebruary() {
        assertThat(new CouponSchedule(2, null, null, null, LocalDate.of(2025, 8, 31), false).periodsAfter(TODAY))
                .extracting(period -> period.end().toString())
                .containsExactly("2024-08-31", "2025-02-28", "2025-08-31");
    }

    @Property(seed = "1", tries = 100)
    void aBondsOwnPriceIsItsValue(
            @ForAll @IntRange(min = 1, max = 100) int years, @ForAll @IntRange(min = 1, max = 200) int price) {
        Position bond = with(bond("B", Rating.BBB, -100, 4, years + "y"), "price", (double) price);

        assertThat(price(bond, MARKET).value()).isCloseTo(-price, within(1e-8));
    }

    @Test
    void aPriceThatIsNotPerHundredIsFlagged() {
        Warnings warnings = new Warnings();
        PlainPricers.BOND.price(List.of(with(bond("B", Rating.A, 100, 4, "5y"), "price", 0.98)), MARKET, warnings);

        assertThat(warnings.list()).anyMatch(warning -> warning.endsWith("check that it is per 100: B"));
    }

    @Test
    void whatCannotBeScheduledIsRefusedByName() {
        assertThatThrownBy(() -> price(with(bond("X1", Rating.A, 100, 4, "5y"), "frequency", 0), MARKET))
                .hasMessageContaining("X1 has a coupon but a frequency of 0");
        assertThatThrownBy(() -> price(bond("X2", Rating.A, 100, 4, "9999-12-31"), MARKET))
                .hasMessageContaining("X2 matures on 9999-12-31");
    }

    @Test
    void quotedSpreadsAreMatchedAndUnquotedRatingsTakeTheModels() {
        assertThat(Runs.PARAMETERS.spreads())
                .isNotEmpty()
                .allSatisfy(quote -> assertThat(MARKET.spreadDiscount(quote.rating(), quote.tenor()))
                        .isCloseTo(Math.exp(-quote.spread() * quote.tenor()), within(1e-14)));
        for (double years : new double[] {0.002, 0.3, 1.7, 5, 33, 140}) {
            assertThat(MARKET.spreadDiscount(Rating.CCC, years))
                    .isCloseTo(Math.exp(-years * MARKET.credit().spread(Rating.CCC, years)), within(1e-5));
        }
    }

    @Property(seed = "1", tries = 100)
    void aDowngradeIsNoGainWhateverTheQuotes(
            @ForAll @IntRange(max = 900) int singleA,
            @ForAll @IntRange(max = 900) int tripleB,
            @ForAll @IntRange(min = 1, max = 60) int years) {
        List<Spread> quotes = List.of(new Spread(Rating.A, 5, singleA / 1e4), new Spread(Rating.BBB, 7, tripleB / 1e4));
        PricingMarket market = PricingMarket.of(with(Runs.PARAMETERS, "spreads", quotes));

        for (Rating from : Rating.SCALE) {
            assertThat(Rating.SCALE.stream()
                            .map(to -> -market.spreadDiscount(from, to, years))
                            .toList())
                    .isSorted();
        }
        assertThat(market.spreadDiscount(Rating.BBB, Rating.BB, years))
                .isLessThan(market.spreadDiscount(Rating.BBB, years));
    }

    private static CashFlows price(Position bond, PricingMarket market) {
        return (CashFlows)
                PlainPricers.BOND.price(List.of(bond), market, new Warnings()).get(0);
    }
}
