package dev.headroom.quant.capital;

import java.util.Arrays;
import java.util.List;

/**
 * A histogram of the one-year loss, from its 0.1% to its 99.9% quantile. The end bins also take what lies outside.
 *
 * @param from the lower edge of the first bin
 * @param binWidth zero, with one bin, when the loss is certain
 * @param shares the share of the scenarios in each bin
 */
public record LossDistribution(double from, double binWidth, List<Double> shares) {
    private static final int BINS = 60;
    private static final double OUTSIDE = 0.001;

    static LossDistribution of(LossSample all) {
        double from = all.quantile(OUTSIDE);
        double width = (all.quantile(1 - OUTSIDE) - from) / BINS;
        if (width == 0) {
            return new LossDistribution(from, 0, List.of(1.0));
        }
        double[] shares = new double[BINS];
        Losses losses = all.losses();
        for (int i = 0; i < losses.amounts().length; i++) {
            shares[Math.max(Math.min((int) ((losses.amounts()[i] - from) / width), BINS - 1), 0)] += losses.weight(i);
        }
        double total = Arrays.stream(shares).sum();
        return new LossDistribution(
                from,
                width,
                Arrays.stream(shares).mapToObj(weight -> weight / total).toList());
    }
}
