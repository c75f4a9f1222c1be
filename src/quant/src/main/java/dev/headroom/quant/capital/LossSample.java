package dev.headroom.quant.capital;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** The largest of a run's losses, and the quantiles that they give. */
public final class LossSample {
    static final double SCR_CONFIDENCE = 0.995;

    private static final double INTERVAL_TAIL = 0.025;
    private static final double NORMAL_BOUND = 1.96;

    /** With fewer blocks than this, their scatter says too little. */
    private static final int FEWEST_REPLICATES = 8;

    private final Losses losses;
    private final int scenarios;

    /** The 95% Monte Carlo interval of a quantile. */
    record Interval(double low, double high) {}

    public LossSample(Losses losses, int scenarios) {
        this.losses = losses;
        this.scenarios = scenarios;
    }

    /** One kind of loss from every block. */
    static LossSample of(List<ValuedBlock> blocks, Function<ValuedBlock, Losses> kind) {
        return new LossSample(
                Losses.concatenated(blocks.stream().map(kind).toList()),
                blocks.stream().mapToInt(ValuedBlock::paths).sum());
    }

    Losses losses() {
        return losses;
    }

    /** This sample without the losses below a quantile, which makes higher quantiles quick to find. */
    LossSample from(double confidence) {
        return new LossSample(losses.exceeding(above(confidence)), scenarios);
    }

    /** The smallest loss that is not exceeded in this share of the scenarios. */
    public double quantile(double confidence) {
        return losses.below(above(confidence));
    }

    /** The mean of the losses beyond the quantile. */
    public double shortfall(double confidence) {
        double weight = Math.max(Math.floor(above(confidence) + 1e-6), 1);
        Losses tail = losses.exceeding(weight);
        double edge = tail.amounts()[0];
        double excess = 0;
        for (int i = 1; i < tail.amounts().length; i++) {
            excess += tail.weight(i) * (tail.amounts()[i] - edge);
        }
        return edge + excess / weight;
    }

    /**
     * The interval of a one-year quantile, from how far the weight beyond the true quantile may be from its share. The
     * upper end is the largest loss if the run is too small to have one.
     */
    Interval interval(double confidence, List<ValuedBlock> blocks) {
        if (!losses.isWeighted()) {
            BinomialDistribution beyond = BinomialDistribution.of(scenarios, 1 - confidence);
            return new Interval(
                    losses.below(beyond.inverseCumulativeProbability(1 - INTERVAL_TAIL)),
                    losses.below(Math.max(beyond.inverseCumulativeProbability(INTERVAL_TAIL) - 1, 0)));
        }
        double reach = reach(quantile(confidence), blocks);
        return new Interval(
                losses.below(above(confidence) + reach), losses.below(Math.max(above(confidence) - reach, 0)));
    }

    /** Whether a run of this size can bound the SCR from above with the interval's confidence. */
    static boolean boundsScr(int scenarios) {
        return Math.pow(SCR_CONFIDENCE, scenarios) < INTERVAL_TAIL;
    }

    /**
     * Stratified scenarios are not independent, but their blocks are, so the blocks' scatter gives the error. A short
     * run takes its scenarios as independent, which overstates it.
     */
    private double reach(double quantile, List<ValuedBlock> blocks) {
        // Just below the quantile, so that a loss which many scenarios share counts.
        double edge = Math.nextDown(quantile);
        if (blocks.size() < FEWEST_REPLICATES) {
            return NORMAL_BOUND * Math.sqrt(losses.weightAbove(edge, 2));
        }
        double[] beyond = blocks.stream()
                .mapToDouble(block -> block.oneYear().weightAbove(edge, 1))
                .toArray();
        double share = Arrays.stream(beyond).sum() / scenarios;
        double squares = 0;
        for (int i = 0; i < beyond.length; i++) {
            squares += Math.pow(beyond[i] - share * blocks.get(i).paths(), 2);
        }
        int degrees = beyond.length - 1;
        return TDistribution.of(degrees).inverseSurvivalProbability(INTERVAL_TAIL)
                * Math.sqrt(squares * beyond.length / degrees);
    }

    private double above(double confidence) {
        return (1 - confidence) * scenarios;
    }
}
