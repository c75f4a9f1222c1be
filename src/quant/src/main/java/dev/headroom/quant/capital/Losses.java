package dev.headroom.quant.capital;

import dev.headroom.quant.numerics.Selection;
import java.util.Arrays;
import java.util.List;

/**
 * Losses of some scenarios, each with its weight. A run's weights average one.
 *
 * @param weights by loss; empty if each is one
 */
@SuppressWarnings("ArrayRecordComponent") // Packed for the wire.
public record Losses(float[] amounts, float[] weights) {
    public static final Losses NONE = new Losses(new float[0], new float[0]);

    /** Keeps a sum such as 0.005 × 100,000 from rounding to just under a whole number. */
    private static final double MARGIN = 1e-6;

    public static Losses concatenated(List<Losses> parts) {
        float[] amounts =
                new float[parts.stream().mapToInt(part -> part.amounts.length).sum()];
        float[] weights = new float[parts.stream().anyMatch(Losses::isWeighted) ? amounts.length : 0];
        Arrays.fill(weights, 1);
        int filled = 0;
        for (Losses part : parts) {
            System.arraycopy(part.amounts, 0, amounts, filled, part.amounts.length);
            if (part.isWeighted()) {
                System.arraycopy(part.weights, 0, weights, filled, part.weights.length);
            }
            filled += part.amounts.length;
        }
        return new Losses(amounts, weights);
    }

    boolean isWeighted() {
        return weights.length > 0;
    }

    double weight(int index) {
        return isWeighted() ? weights[index] : 1;
    }

    /**
     * The fewest largest losses that weigh more than so much, or all if there are no such. The smallest of them comes
     * first, and the order of the rest depends on the arrays alone.
     */
    Losses exceeding(double weight) {
        if (!isWeighted()) {
            return new Losses(Selection.largest(amounts, (int) (weight + MARGIN) + 1), weights);
        }
        float[] ordered = amounts.clone();
        float[] theirs = weights.clone();
        int first = Selection.partitionByWeight(ordered, theirs, weight + MARGIN);
        return new Losses(
                Arrays.copyOfRange(ordered, first, ordered.length), Arrays.copyOfRange(theirs, first, theirs.length));
    }

    /** The smallest loss that has at most so much weight above it. */
    double below(double weight) {
        return exceeding(weight).amounts[0];
    }

    /** The sum of some power of the weights of the losses above an amount. */
    double weightAbove(double amount, int power) {
        double sum = 0;
        for (int i = 0; i < amounts.length; i++) {
            sum += amounts[i] > amount ? Math.pow(weight(i), power) : 0;
        }
        return sum;
    }
}
