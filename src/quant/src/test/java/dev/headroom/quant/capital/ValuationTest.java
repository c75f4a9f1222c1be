package dev.headroom.quant.capital;

import static dev.headroom.quant.capital.Runs.BLOCKS;
import static dev.headroom.quant.capital.Runs.PARAMETERS;
import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.mixed;
import static dev.headroom.quant.portfolio.TestPositions.portfolio;
import static dev.headroom.quant.portfolio.TestPositions.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValuationTest {
    @Test
    void theFigureDoesNotDependOnThreadsOrOnTheOrderOfBlocks() {
        Valuation valuation = Valuation.of(PARAMETERS, portfolio(mixed(4, 40)));
        List<ValuedBlock> valued =
                new ArrayList<>(BLOCKS.parallelStream().map(valuation::value).toList());
        Collections.reverse(valued);

        assertThat(valuation.merge(valued)).isEqualTo(Runs.figure(mixed(4, 40)));
    }

    @Test
    void theFigureDoesNotDependOnTheOrderOfRows() {
        List<Position> reversed = mixed(5, 40);
        Collections.reverse(reversed);
        Figure figure = Runs.figure(mixed(5, 40));

        assertThat(with(Runs.figure(reversed), "trace", figure.trace())).isEqualTo(figure);
    }

    @Test
    void aMissingOrRepeatedBlockIsNotMerged() {
        Valuation valuation = Valuation.of(PARAMETERS, portfolio());
        List<ValuedBlock> repeated = Collections.nCopies(BLOCKS.size(), valuation.value(BLOCKS.get(0)));

        assertThatThrownBy(() -> valuation.merge(repeated)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> valuation.merge(repeated.subList(0, 1))).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void bondsOfOneIssuerDefaultTogetherAndThoseOfManyDiversify() {
        List<Position> many = IntStream.range(0, 50)
                .mapToObj(i -> bond("B" + i, Rating.B, 1e5, 5, "3y"))
                .toList();
        List<Position> one = IntStream.range(0, 50)
                .mapToObj(i -> with(many.get(i), "issuer", i % 2 == 0 ? "Acme" : " ACME"))
                .toList();
        double single = Runs.figure(with(bond("B", Rating.B, 5e6, 5, "3y"), "issuer", "Acme"))
                .scr();

        assertThat(Runs.figure(one).scr()).isCloseTo(single, withinPercentage(1e-3));
        assertThat(Runs.figure(many).scr()).isLessThan(0.7 * single);
    }

    @Test
    void anEmptyPortfolioNeedsNoCapital() {
        Figure figure = Runs.figure();

        assertThat(figure.value()).isZero();
        assertThat(figure.scr()).isZero();
        assertThat(figure.warnings()).contains("The portfolio has no positions");
    }

    @Test
    void aPortfoliosOwnWarningsComeFirstInItsFigure() {
        Portfolio partial = new Portfolio("test", "EUR", List.of(), List.of("The swaps are missing"));

        assertThat(Runs.figure(PARAMETERS, partial).warnings()).startsWith("The swaps are missing");
    }

    @Test
    void maturedBondsAreLeftOutUnderOneWarning() {
        List<Position> positions = IntStream.range(0, 5)
                .mapToObj(i -> bond(
                        "M" + i,
                        Rating.A,
                        1e6,
                        3,
                        PARAMETERS.asOf().minusDays(i).toString()))
                .toList();
        Figure figure = Runs.figure(positions);

        assertThat(figure.value()).isZero();
        assertThat(figure.warnings()).contains("Matured, so left out: M0, M1, M2 and 2 more");
    }

    @Test
    void aShortPositionIsValuedAndOffsetsTheLongOne() {
        Position held = bond("B", Rating.BB, 1e6, 4, "8y");
        Position sold = with(held, "notional", -1e6);

        assertThat(Runs.figure(sold).value()).isEqualTo(-Runs.figure(held).value());
        assertThat(Runs.figure(sold).scr()).isPositive();
        assertThat(Runs.figure(held, sold).scr()).isLessThan(1e-3);
    }

    @Test
    void anotherCurrencyIsRefusedByName() {
        Position dollars = with(bond("US1", Rating.GOV, 1e6, 4, "8y"), "currency", "USD");

        assertThatThrownBy(() -> Valuation.of(PARAMETERS, portfolio(dollars)))
                .hasMessageContainingAll("position US1 is in USD", "no exchange rate of USD in EUR");
        assertThatThrownBy(() -> Valuation.of(PARAMETERS, new Portfolio("us", "USD", List.of(dollars))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("portfolio us is in USD, but the market is in EUR");
    }

    @Test
    void ratedBondsAreRefusedInAMarketWithoutCredit() {
        PricingMarket market = PricingMarket.of(with(PARAMETERS, "credit", null));

        assertThatThrownBy(() -> new Valuation(market, portfolio(bond("C1", Rating.A, 1e6, 4, "8y"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("C1", "no credit quotes", "credit.estimator=fixed");
    }

    @Test
    void anUnratedBondCountsAsBbbAndAnUnquotedRatingIsFlagged() {
        Figure unrated = Runs.figure(bond("U", Rating.UNRATED, 1e6, 4, "8y"));

        assertThat(unrated.scr())
                .isEqualTo(Runs.figure(bond("U", Rating.BBB, 1e6, 4, "8y")).scr());
        assertThat(unrated.warnings()).contains("Unrated, so valued as BBB: U");
        assertThat(Runs.figure(bond("C", Rating.CC, 1e6, 4, "8y")).warnings())
                .contains("No quotes for rating CC, so valued on the model's spread curve: C");
    }

    @Test
    void creditWarningsReachOnlyPortfoliosWithCreditRisk() {
        ModelParameters warned = with(
                with(
                        PARAMETERS,
                        "credit",
                        Objects.requireNonNull(PARAMETERS.credit()).warnedOf(List.of("stale"))),
                "warnings",
                List.of("thin curve"));

        assertThat(Runs.figure(Valuation.of(warned, portfolio(bond("G", Rating.GOV, 1, 4, "8y"))), BLOCKS)
                        .warnings())
                .contains("thin curve")
                .doesNotContain("stale");
        assertThat(Runs.figure(Valuation.of(warned, portfolio(bond("A", Rating.A, 1, 4, "8y"))), BLOCKS)
                        .warnings())
                .contains("thin curve", "stale");
    }

    @Test
    void aBondPricedBelowItsRecoveryStillLosesOnDefault() {
        Figure figure = Runs.figure(with(bond("D", Rating.CC, 1e6, 0, "300d"), "price", 20.0));
        assertThat(figure.scr() / figure.value()).isBetween(0.6, 0.95);
    }
}
