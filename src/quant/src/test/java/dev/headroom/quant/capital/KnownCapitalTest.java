package dev.headroom.quant.capital;

import static dev.headroom.quant.capital.Runs.BLOCKS;
import static dev.headroom.quant.capital.Runs.PARAMETERS;
import static dev.headroom.quant.portfolio.TestPositions.bond;
import static dev.headroom.quant.portfolio.TestPositions.cash;
import static dev.headroom.quant.portfolio.TestPositions.liability;
import static dev.headroom.quant.portfolio.TestPositions.mixed;
import static dev.headroom.quant.portfolio.TestPositions.portfolio;
import static dev.headroom.quant.portfolio.TestPositions.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The SCR where it can be known in another way. */
class KnownCapitalTest {
    private static final double VOLATILITY = 0.01;
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** The whole curve moves in parallel, by a Brownian motion. */
    private static final class Parallel implements RateDynamics {
        @Override
        public double[] tenors() {
            return new double[] {1};
        }

        @Override
        public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
            for (int path = 0; path < Drivers.PATHS; path++) {
                oneMonth[0][path] = (float) (VOLATILITY * Math.sqrt(1 / 12.0) * drivers.lead(0)[path]);
                oneYear[0][path] = (float) (VOLATILITY * drivers.lead(1)[path]);
            }
        }
    }

    @Test
    void aRiskFreeZeroBondLosesTheClosedFormQuantile() {
        Figure figure = zeroBondUnderParallelMoves(200_000, 1);

        assertThat(figure.value()).isCloseTo(1e6 * Math.exp(-0.3), withinPercentage(1e-10));
        assertThat(closedForm(1, 0.995)).isBetween(figure.scrLow(), figure.scrHigh());
        assertThat(figure.standalone()).isEqualTo(Figure.Standalone.of(Map.of("rates", figure.scr())));
        assertThat(figure.valueAtRisk())
                .hasSize(8)
                .allSatisfy(risk -> assertThat(risk.amount())
                        // Three standard errors of the 99.5% quantile at this size are 1.3%.
                        .isCloseTo(closedForm(risk.horizonMonths() / 12.0, risk.confidence()), withinPercentage(1.3)));
        double deviation = 9 * VOLATILITY;
        double tail = NORMAL.survivalProbability(NORMAL.inverseCumulativeProbability(0.995) + deviation);
        assertThat(figure.expectedShortfall())
                .isCloseTo(
                        figure.value() * (1 - Math.exp(deviation * deviation / 2) * tail / 0.005),
                        withinPercentage(1.3));
    }

    @Test
    void theIntervalCoversTheTrueScrAboutNineteenTimesInTwenty() {
        long covered = IntStream.range(0, 200)
                .mapToObj(seed -> zeroBondUnderParallelMoves(5000, seed))
                .filter(figure -> figure.scrLow() <= closedForm(1, 0.995) && closedForm(1, 0.995) <= figure.scrHigh())
                .count();

        assertThat(covered).isBetween(182L, 199L);
    }

    @Test
    void underTheMarketModelAZeroBondLosesWhatTheQuantileOfItsRateImplies() {
        double[] moves = BLOCKS.stream()
                .flatMapToDouble(block -> IntStream.range(0, block.paths())
                        .mapToDouble(path -> block.oneYear().rows(FactorId.rates("EUR"))[8][path]))
                .sorted()
                .toArray();
        ZeroCurve curve = PARAMETERS.riskFree().curve();
        double atHorizon = curve.discount(9) * Math.exp(-9 * moves[7959]);

        assertThat(Runs.figure(bond("Z", Rating.GOV, 1e6, 0, "3650d")).scr())
                .isCloseTo(1e6 * (curve.discount(10) - curve.discount(1) * atHorizon), withinPercentage(1e-3));
    }

    @Test
    void underAOneFactorMarketModelAZeroBondLosesTheLognormalQuantile() {
        NamedValues oneForward = PARAMETERS
                .rates()
                .parameters()
                .with("shift", 0.02)
                .with("firstForward", 0)
                .with("tailDegrees", 0)
                .with("persistence", 0)
                .with("component1", new double[] {1})
                .with("volatilities", new double[] {0.2})
                .with("speeds", new double[] {0})
                .with("intercepts", new double[] {0});
        ModelParameters parameters = with(
                Runs.set(Runs.flat(LocalDate.of(2024, 6, 28), 0.03), "scenarios", 100_000),
                "rates",
                with(PARAMETERS.rates(), "parameters", oneForward));
        Figure figure = Runs.figure(parameters, portfolio(bond("Z", Rating.GOV, 1e6, 0, "730d")));

        // The spot measure's drift, σ² (F + shift) / (1 + F), is small enough to be frozen.
        double shifted = Math.expm1(0.03) + 0.02;
        double drift = 0.04 * (shifted / Math.exp(0.03) - 0.5);
        double forward = shifted * Math.exp(drift + 0.2 * NORMAL.inverseCumulativeProbability(0.995)) - 0.02;
        assertThat(1e6 * Math.exp(-0.03) * (Math.exp(-0.03) - 1 / (1 + forward)))
                .isBetween(figure.scrLow(), figure.scrHigh());
    }

    @Test
    void oneBRatedBondLosesItsLossGivenDefault() {
        Figure figure = atMeanRecovery(bond("B", Rating.B, 1e6, 0, "365d"));

        double recovered = 0.4 * 1e6 * PARAMETERS.riskFree().curve().discount(1);
        assertThat(figure.scr()).isCloseTo(figure.value() - recovered, withinPercentage(1e-4));
    }

    @Test
    void aLongerBRatedBondLosesAtLeastThatAndNeverAllOfItsValue() {
        Figure figure = Runs.figure(bond("B", Rating.B, 1e6, 6, "5y"));
        double riskFree = Runs.figure(bond("G", Rating.GOV, 1e6, 6, "5y")).value();
        assertThat(figure.scr()).isBetween(figure.value() - 0.4 * riskFree, figure.value() - 0.2 * riskFree);
    }

    @Test
    void aBondThatIsRepaidWithinDaysHasLittleTimeToDefault() {
        assertThat(Runs.figure(bond("B", Rating.B, 1e6, 0, "5d")).scr()).isZero();
    }

    @Test
    void liabilitiesMatchedByRiskFreeBondsNeedNoCapital() {
        Figure figure = Runs.figure(
                bond("G", Rating.GOV, 1e9, 2.5, "3y"),
                liability("L1", 2.5e7, "1y"),
                liability("L2", 2.5e7, "2y"),
                liability("L3", 1.025e9, "3y"),
                bond("Z", Rating.GOV, 7e8, 0, "4321d"),
                liability("L4", 7e8, "4321d"),
                cash(1e8));

        assertThat(figure.value()).isCloseTo(1e8, withinPercentage(1e-10));
        assertThat(figure.scr()).isZero();
        assertThat(figure.valueAtRisk()).allMatch(risk -> risk.amount() == 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aMixedPortfolioAgreesWithAPlainBondByBondRevaluation(int seed) {
        List<Position> positions = new ArrayList<>(mixed(seed, 30));
        positions.replaceAll(held -> held.issuer().endsWith("1") ? with(held, "sector", "Banks") : held);
        assertAgreesWithPlainRevaluation(
                positions, seed == 3 ? Runs.set(PARAMETERS, "capital.income", "expected") : PARAMETERS);
    }

    private static Figure atMeanRecovery(Position position) {
        return Runs.figure(
                Valuation.of(Runs.set(PARAMETERS, "credit.recoveryVolatility", 0), portfolio(position)), BLOCKS);
    }

    /** Every scenario's loss, and so every quantile, is within 0.1% of the plain 99.5% quantile of its horizon. */
    static void assertAgreesWithPlainRevaluation(List<Position> positions) {
        assertAgreesWithPlainRevaluation(positions, PARAMETERS);
    }

    private static void assertAgreesWithPlainRevaluation(List<Position> positions, ModelParameters parameters) {
        PricingMarket market = PricingMarket.of(parameters);
        List<PricedPosition> priced = PricedPosition.all(portfolio(positions), market, new Warnings());
        ScenarioBlock block = BLOCKS.get(1);
        ValuedBlock valued = new Valuation(market, portfolio(positions)).value(block);
        for (Horizon horizon : Horizon.values()) {
            double[] plain = new PlainRevaluation(market, block, horizon).losses(priced);
            double[] sorted = Arrays.stream(plain).sorted().toArray();
            float[] fast = valued.oneYear().amounts();
            if (horizon == Horizon.ONE_MONTH) {
                fast = valued.oneMonth().amounts().clone();
                Arrays.sort(fast);
                plain = Arrays.copyOfRange(sorted, sorted.length - fast.length, sorted.length);
            }
            double worst = 0;
            for (int path = 0; path < plain.length; path++) {
                worst = Math.max(worst, Math.abs(fast[path] - plain[path]));
            }
            assertThat(worst / sorted[sorted.length - 6]).isLessThan(1e-3);
        }
    }

    private static double closedForm(double years, double confidence) {
        double move = VOLATILITY * Math.sqrt(years) * NORMAL.inverseCumulativeProbability(confidence);
        return -1e6 * Math.exp(-0.3) * Math.expm1(-move * (10 - years));
    }

    private static Figure zeroBondUnderParallelMoves(int scenarios, int seed) {
        ModelParameters parameters = Runs.set(Runs.flat(LocalDate.of(2024, 6, 28), 0.03), "scenarios", scenarios);
        RateDynamics rates = new Parallel();
        List<ScenarioBlock> blocks = new ArrayList<>();
        for (int index = 0; index < ScenarioBlock.count(scenarios); index++) {
            FactorBlock month = FactorBlock.of(Map.of(FactorId.rates("EUR"), new float[1][Drivers.PATHS]));
            FactorBlock year = FactorBlock.of(Map.of(FactorId.rates("EUR"), new float[1][Drivers.PATHS]));
            rates.simulate(
                    Drivers.of(seed, "rates", index),
                    month.rows(FactorId.rates("EUR")),
                    year.rows(FactorId.rates("EUR")));
            blocks.add(
                    new ScenarioBlock(index, Math.min(Drivers.PATHS, scenarios - index * Drivers.PATHS), month, year));
        }
        Position zero = with(bond("Z", Rating.GOV, 1e6, 0, "3650d"), "frequency", 0);
        return Runs.figure(
                new Valuation(PricingMarket.of(parameters, Map.of(FactorId.rates("EUR"), rates)), portfolio(zero)),
                blocks);
    }
}
