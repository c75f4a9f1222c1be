package dev.headroom.quant.capital;

import dev.headroom.quant.numerics.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** The largest of a run's losses, and the order statistics that they give. */
public final class LossSample {
    static final double SCR_CONFIDENCE = 0.995;

    private static final double INTERVAL_TAIL = 0.025;

    private final float[] losses;
    private final int scenarios;

    public LossSample(float[] losses, int scenarios) {
        this.losses = losses;
        this.scenarios = scenarios;
    }

    /** One kind of loss from every block. */
    static LossSample of(List<ValuedBlock> blocks, Function<ValuedBlock, float[]> kind) {
        float[] losses = new float
                [blocks.stream().mapToInt(block -> kind.apply(block).length).sum()];
        int filled = 0;
        for (ValuedBlock block : blocks) {
            float[] part = kind.apply(block);
            System.arraycopy(part, 0, losses, filled, part.length);
            filled += part.length;
        }
        return new LossSample(
                losses, blocks.stream().mapToInt(ValuedBlock::paths).sum());
    }

    float[] losses() {
        return losses;
    }

    /** This sample without the losses below a quantile, which makes higher quantiles quick to find. */
    LossSample from(double confidence) {
        return new LossSample(Selection.largest(losses, above(confidence) + 1), scenarios);
    }

    /** The smallest loss that is not exceeded in this share of the scenarios. */
    double quantile(double confidence) {
        return Selection.below(losses, above(confidence));
    }

    /** The mean of the losses beyond the quantile. */
    public double shortfall(double confidence) {
        float[] tail = Selection.largest(losses, Math.max(above(confidence), 1));
        Arrays.sort(tail);
        double sum = 0;
        for (float loss : tail) {
            sum += loss;
        }
        return sum / tail.length;
    }

    /** The lower end of the quantile's 95% interval: the number of losses beyond the true quantile is binomial. */
    double low(double confidence) {
        return Selection.below(losses, exceedances(confidence).inverseCumulativeProbability(1 - INTERVAL_TAIL));
    }

    /** The upper end, or the largest loss if the run is too small to have one. */
    double high(double confidence) {
        return Selection.below(
                losses, Math.max(exceedances(confidence).inverseCumulativeProbability(INTERVAL_TAIL) - 1, 0));
    }

    /** Whether a run of this size can bound the SCR from above with the interval's confidence. */
    static boolean boundsScr(int scenarios) {
        return Math.pow(SCR_CONFIDENCE, scenarios) < INTERVAL_TAIL;
    }

    private BinomialDistribution exceedances(double confidence) {
        return BinomialDistribution.of(scenarios, 1 - confidence);
    }

    private int above(double confidence) {
        // The margin keeps a product such as 0.005 × 100,000 from rounding to just under a whole number.
        return (int) ((1 - confidence) * scenarios + 1e-6);
    }
}
