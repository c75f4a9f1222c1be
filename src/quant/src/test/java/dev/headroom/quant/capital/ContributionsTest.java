package dev.headroom.quant.capital;

import static dev.headroom.quant.capital.Runs.BLOCKS;
import static dev.headroom.quant.capital.Runs.PARAMETERS;
import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.cash;
import static dev.headroom.quant.portfolio.TestPositions.liability;
import static dev.headroom.quant.portfolio.TestPositions.mixed;
import static dev.headroom.quant.portfolio.TestPositions.portfolio;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.capital.Contributions.Contribution;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Position;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContributionsTest {
    private static final List<Position> POSITIONS = mixed(6, 60);
    private static final Valuation VALUATION = Valuation.of(PARAMETERS, portfolio(POSITIONS));
    private static final List<ValuedBlock> VALUED =
            BLOCKS.stream().map(VALUATION::value).toList();

    @Test
    void everyListAddsUpToTheScrAndIsBounded() {
        Figure figure = VALUATION.merge(VALUED);
        Contributions parts = figure.contributions();

        assertThat(List.of(parts.byRisk(), parts.byRating(), parts.byIssuer(), parts.byPosition()))
                .allSatisfy(list -> assertThat(
                                list.stream().mapToDouble(Contribution::amount).sum())
                        .isCloseTo(figure.scr(), withinPercentage(1e-10)));
        assertThat(parts.byPosition()).hasSize(21).last().extracting("name").isEqualTo("(others)");
    }

    @Test
    void aPositionsContributionIsItsOwnMeanLossInTheFullRunsTailScenarios() {
        Figure figure = VALUATION.merge(VALUED, true);
        Tail tail = new Tail(VALUED, figure.scr());
        int[] numbers = tail.numbers();

        assertThat(figure.contributions().byPosition()).hasSameSizeAs(POSITIONS);
        assertThat(numbers.length).isBetween(40, 52);
        for (Position position : POSITIONS.subList(50, POSITIONS.size())) {
            Valuation alone = Valuation.of(PARAMETERS, portfolio(position));
            List<ValuedBlock> own = BLOCKS.stream().map(alone::value).toList();
            double mean =
                    tail.mean(i -> own.get(numbers[i] / Drivers.PATHS).oneYear().amounts()[numbers[i] % Drivers.PATHS]);
            assertThat(amount(figure.contributions().byPosition(), position.id()))
                    .isCloseTo(mean, within(1e-5 * figure.scr()));
        }
    }

    @Test
    void aHedgeContributesLessThanNothingAndCashNothing() {
        Figure figure = Runs.figure(bond("G", Rating.GOV, 3e6, 0, "10y"), liability("L", 1e6, "10y"), cash(1e6));
        Contributions parts = figure.contributions();

        assertThat(amount(parts.byPosition(), "G")).isCloseTo(1.5 * figure.scr(), withinPercentage(1e-3));
        assertThat(amount(parts.byRating(), "liability")).isCloseTo(-0.5 * figure.scr(), withinPercentage(1e-3));
        assertThat(amount(parts.byPosition(), "cash")).isZero();
        assertThat(amount(parts.byRisk(), "rates")).isCloseTo(figure.scr(), withinPercentage(1e-10));
        assertThat(figure.solvencyRatio()).isEqualTo(figure.value() / figure.scr());
    }

    @Test
    void aBondThatCanOnlyDefaultContributesThroughMigration() {
        Figure figure = Runs.figure(
                Runs.set(PARAMETERS, "capital.income", "expected"), portfolio(bond("B", Rating.B, 1e6, 0, "365d")));
        List<Contribution> byRisk = figure.contributions().byRisk();

        assertThat(amount(byRisk, "spread-income")).isNegative();
        assertThat(amount(byRisk, "migration") + amount(byRisk, "spread-income"))
                .isCloseTo(figure.scr(), withinPercentage(1e-4));
    }

    @Test
    void withoutRiskThereIsNothingToShareOutAndNoRatio() {
        Figure figure = Runs.figure(cash(1e6));

        assertThat(figure.contributions()).isEqualTo(Contributions.NONE);
        assertThat(figure.solvencyRatio()).isNull();
        assertThat(figure.lossDistribution()).isEqualTo(new LossDistribution(0, 0, List.of(1.0)));
    }

    @Test
    void theHistogramAgreesWithTheQuantiles() {
        Figure figure = VALUATION.merge(VALUED);
        LossDistribution histogram = figure.lossDistribution();
        int bin = (int) ((figure.valueAtRisk().get(4).amount() - histogram.from()) / histogram.binWidth());
        double below = histogram.shares().stream()
                .limit(bin)
                .mapToDouble(Double::doubleValue)
                .sum();

        assertThat(histogram.shares().stream().mapToDouble(Double::doubleValue).sum())
                .isCloseTo(1, within(1e-12));
        assertThat(0.85).isBetween(below, below + histogram.shares().get(bin));
    }

    private static double amount(List<Contribution> parts, String name) {
        return parts.stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow()
                .amount();
    }
}
