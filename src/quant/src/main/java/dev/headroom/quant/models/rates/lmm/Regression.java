package dev.headroom.quant.models.rates.lmm;

import dev.headroom.quant.models.rates.lmm.ForwardHistory.Change;
import java.util.List;

/**
 * One factor's regression (3.23) of its move, less the risk-neutral drift, on its score.
 *
 * <p>A move's variance grows with its length, so least squares is weighted by time; whole months give the paper's.
 *
 * @param years the time observed
 * @param meanScore the score's average over that time
 * @param meanPremium the average yearly move beyond the risk-neutral drift
 * @param speed how much that move falls as the score rises by one
 */
record Regression(double years, double meanScore, double meanPremium, double speed) {
    /** A score that varies less than this tells nothing about its speed. */
    private static final double SMALLEST_VARIANCE = 1e-16;

    /** The regression for a component, given each change's yearly risk-neutral drift. */
    static Regression of(double[] shape, List<Change> changes, List<double[]> drifts) {
        double origin = Vectors.dot(shape, changes.get(0).start());
        double years = 0;
        double scores = 0;
        double squares = 0;
        double moves = 0;
        double products = 0;
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            double length = change.months() / 12;
            double score = Vectors.dot(shape, change.start()) - origin;
            double move = Vectors.dot(shape, change.move()) - Vectors.dot(shape, drifts.get(i)) * length;
            years += change.weight() * length;
            scores += change.weight() * length * score;
            squares += change.weight() * length * score * score;
            moves += change.weight() * move;
            products += change.weight() * move * score;
        }
        double mean = scores / years;
        double variance = squares / years - mean * mean;
        double speed = variance > SMALLEST_VARIANCE ? (mean * moves - products) / years / variance : 0;
        return new Regression(years, origin + mean, moves / years, speed);
    }

    /** The yearly drift of the log shifted forwards when risk has no price: (3.17) less half the variance. */
    static double[] riskNeutralDrift(double[] logForwards, double[][] loadings, double shift) {
        double[] drift = new double[logForwards.length];
        double[] sum = new double[loadings[0].length];
        for (int j = 0; j < drift.length; j++) {
            double shifted = Math.exp(logForwards[j]);
            Vectors.addScaled(shifted / (1 + shifted - shift), loadings[j], sum);
            drift[j] = Vectors.dot(loadings[j], sum) - Vectors.dot(loadings[j], loadings[j]) / 2;
        }
        return drift;
    }
}
