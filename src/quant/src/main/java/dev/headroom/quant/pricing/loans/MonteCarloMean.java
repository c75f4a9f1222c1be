package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.pricing.loans.StripPaths.PAIRS;

import java.util.List;

/** The running sums of a Monte Carlo mean. A path and its mirror image count as one sample. */
record MonteCarloMean(long samples, double sum, double sumOfSquares) {
    /** The estimate from one block's amounts, by path. */
    static MonteCarloMean of(float[] amounts) {
        double sum = 0;
        double sumOfSquares = 0;
        for (int path = 0; path < PAIRS; path++) {
            double pair = ((double) amounts[path] + amounts[path + PAIRS]) / 2;
            sum += pair;
            sumOfSquares += pair * pair;
        }
        return new MonteCarloMean(PAIRS, sum, sumOfSquares);
    }

    /** Several estimates as one, summed in their order. */
    static MonteCarloMean merge(List<MonteCarloMean> parts) {
        MonteCarloMean total = new MonteCarloMean(0, 0, 0);
        for (MonteCarloMean part : parts) {
            total = new MonteCarloMean(
                    total.samples + part.samples, total.sum + part.sum, total.sumOfSquares + part.sumOfSquares);
        }
        return total;
    }

    double mean() {
        return sum / samples;
    }

    double standardError() {
        return Math.sqrt(Math.max(0, sumOfSquares / samples - mean() * mean()) / (samples - 1));
    }
}
