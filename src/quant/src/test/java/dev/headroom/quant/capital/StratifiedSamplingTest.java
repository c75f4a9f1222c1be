package dev.headroom.quant.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.headroom.quant.dependence.JointDrivers;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.CommonTail;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.RandomStreams;
import dev.headroom.quant.numerics.ScrambledSobol;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.portfolio.TestPositions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class StratifiedSamplingTest {
    private static final int BLOCKS = 10;
    private static final int SEEDS = 300;
    private static final List<FactorId> FACTORS = List.of(FactorId.rates("EUR"), FactorId.credit("EUR"));

    private record Estimate(double quantile, LossSample.Interval interval) {}

    @Test
    void theQuantileOfATwoFactorLossIsUnbiasedPreciseAndHonestlyBounded() {
        double truth = trueQuantile();
        List<Estimate> plain = LongStream.range(0, SEEDS)
                .mapToObj(seed -> estimate(seed, false))
                .toList();
        List<Estimate> stratified = LongStream.range(0, SEEDS)
                .mapToObj(seed -> estimate(seed, true))
                .toList();

        double[] quantiles = stratified.stream().mapToDouble(Estimate::quantile).toArray();
        double variance = StatUtils.variance(quantiles);
        assertThat(StatUtils.mean(quantiles)).isCloseTo(truth, within(4 * Math.sqrt(variance / SEEDS)));
        assertThat(variance)
                .isLessThan(StatUtils.variance(
                                plain.stream().mapToDouble(Estimate::quantile).toArray())
                        / 5);
        for (List<Estimate> estimates : List.of(plain, stratified)) {
            long covered = estimates.stream()
                    .filter(one -> one.interval().low() <= truth
                            && truth <= one.interval().high())
                    .count();
            assertThat((double) covered / SEEDS).isCloseTo(0.95, within(3 * Math.sqrt(0.95 * 0.05 / SEEDS)));
        }
    }

    @Test
    void aStratifiedFigureAgreesWithAPlainOneAndItsContributionsAddUp() {
        ModelParameters parameters =
                Runs.set(Runs.set(Runs.PARAMETERS, "capital.sampling", "stratified"), "scenarios", 30_000);
        Portfolio book = new Portfolio(
                "book",
                "EUR",
                IntStream.range(0, 40)
                        .mapToObj(i -> TestPositions.bond("B" + i, i < 10 ? Rating.GOV : Rating.BBB, 1e6, 4, "7y"))
                        .toList());
        Figure stratified = Engine.figure(parameters, book);
        Figure plain = Engine.figure(Runs.set(Runs.PARAMETERS, "scenarios", 100_000), book);

        assertThat(stratified.scr())
                .isCloseTo(
                        plain.scr(),
                        within(stratified.scrHigh() - stratified.scrLow() + plain.scrHigh() - plain.scrLow()));
        for (int i = 0; i < plain.valueAtRisk().size(); i++) {
            assertThat(stratified.valueAtRisk().get(i).amount())
                    .isCloseTo(plain.valueAtRisk().get(i).amount(), withinPercentage(10));
        }
        assertThat(stratified.standalone().rates()).isCloseTo(plain.standalone().rates(), withinPercentage(5));
        assertThat(stratified.contributions().byPosition().stream()
                        .mapToDouble(Contributions.Contribution::amount)
                        .sum())
                .isCloseTo(stratified.scr(), withinPercentage(1e-9));
    }

    @Property(tries = 200, seed = "7")
    void aWeightedQuantileIsWhatSortingGives(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int size) {
        Random random = new Random(seed);
        float[] amounts = new float[size];
        float[] weights = new float[size];
        for (int i = 0; i < size; i++) {
            amounts[i] = random.nextInt(20);
            weights[i] = (1 + random.nextInt(16)) / 8f;
        }
        Losses losses = new Losses(amounts, weights);
        double above = random.nextInt(size + 1);

        double expected = IntStream.range(0, size)
                .mapToDouble(i -> amounts[i])
                .filter(amount -> losses.weightAbove(amount, 1) <= above)
                .min()
                .orElseThrow();

        assertThat(losses.below(above)).isEqualTo(expected);
    }

    @Test
    void everyPairOfLeadingCoordinatesHasOnePointInEachOfItsCells() {
        double[] first = ScrambledSobol.coordinate(0, RandomStreams.of(1, "first", 0));
        double[] second = ScrambledSobol.coordinate(1, RandomStreams.of(1, "second", 0));

        assertThat(IntStream.range(0, first.length)
                        .map(i -> 32 * (int) (32 * first[i]) + (int) (32 * second[i]))
                        .distinct())
                .hasSize(ScrambledSobol.POINTS);
    }

    /** The loss is the multiplier times a standard normal mix of both factors' yearly shocks. */
    private static Estimate estimate(long seed, boolean stratified) {
        JointDrivers joint = new JointDrivers(seed, "EUR", FACTORS, List.of());
        List<ValuedBlock> blocks = new ArrayList<>();
        for (int block = 0; block < BLOCKS; block++) {
            JointDrivers.Weighted drawn = stratified
                    ? joint.stratified(block, Drivers.PATHS)
                    : new JointDrivers.Weighted(joint.of(block, 1), new float[0]);
            float[] losses = new float[Drivers.PATHS];
            for (int month = 0; month < Drivers.STEPS; month++) {
                Floats.addScaled(
                        (float) (0.8 / Math.sqrt(Drivers.STEPS)),
                        drawn.drivers().get(0).lead(month),
                        losses);
                Floats.addScaled(
                        (float) (0.6 / Math.sqrt(Drivers.STEPS)),
                        drawn.drivers().get(1).lead(month),
                        losses);
            }
            Floats.multiply(losses, drawn.drivers().get(0).multipliers(), losses);
            blocks.add(new ValuedBlock(
                    block,
                    Drivers.PATHS,
                    new Losses(losses, drawn.weights()),
                    Losses.NONE,
                    Map.of(),
                    FactorBlock.of(Map.of())));
        }
        LossSample sample = LossSample.of(blocks, ValuedBlock::oneYear);
        return new Estimate(
                sample.quantile(LossSample.SCR_CONFIDENCE), sample.interval(LossSample.SCR_CONFIDENCE, blocks));
    }

    /** By quadrature over the chi-square law. */
    private static double trueQuantile() {
        ChiSquaredDistribution chiSquare = ChiSquaredDistribution.of(CommonTail.DEGREES);
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double step = 0.005;
        return new BrentSolver(1e-8)
                .solve(
                        100,
                        loss -> {
                            double beyond = 0;
                            for (double x = step / 2; x < 60; x += step) {
                                beyond += step
                                        * chiSquare.density(x)
                                        * normal.survivalProbability(
                                                loss / Math.min(Math.sqrt(3 / x), CommonTail.LARGEST_MULTIPLIER));
                            }
                            return beyond - 0.005;
                        },
                        2,
                        5);
    }
}
