package dev.headroom.quant.rates.lmm;

import dev.headroom.quant.rates.lmm.ForwardHistory.Change;
import dev.headroom.quant.rates.lmm.LmmParameters.Factor;
import java.util.Arrays;
import java.util.List;

/**
 * The default estimator: a wide shift, all history, a prior while that is short, heavy tails, and no trend.
 *
 * <p>The covariance is the sum of squared moves over the time they took, so a gap or an open month counts for its
 * length.
 */
final class RobustEstimator extends Estimator {
    /** The prior's yearly standard deviation of every forward, as a rate. */
    private static final double PRIOR_VOLATILITY = 0.01;

    /** The prior's correlation falls by a factor e over this distance in the logarithm of maturity. */
    private static final double PRIOR_CORRELATION_LENGTH = 4;

    /** The prior counts for this much history. */
    private static final double PRIOR_MONTHS = 24;

    /** Least squares overstates a speed by about this over the years observed (Kendall, 1954). */
    private static final double SPEED_BIAS = 4;

    /** With this much history, half of the corrected speed is kept. */
    private static final double SPEED_SHRINKAGE_YEARS = 30;

    RobustEstimator() {
        super(new Design(0, 3, 5, Integer.MAX_VALUE, 0.05, 0.02));
    }

    @Override
    double[][] monthlyCovariance(List<Change> changes, double[] today, double shift) {
        double months = PRIOR_MONTHS;
        for (Change change : changes) {
            months += change.weight() * change.months();
        }
        double[][] covariance = prior(today, PRIOR_MONTHS / months);
        for (Change change : changes) {
            addOuter(change.weight() / months, change.move(), covariance);
        }
        return covariance;
    }

    private static double[][] prior(double[] today, double weight) {
        int size = today.length;
        double[] deviations = Arrays.stream(today)
                .map(log -> PRIOR_VOLATILITY * Math.sqrt(weight / 12) / Math.exp(log))
                .toArray();
        double[] places = new double[size];
        Arrays.setAll(places, j -> Math.pow(j + 1, 1 / PRIOR_CORRELATION_LENGTH));
        double[][] prior = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                prior[i][j] = deviations[i] * deviations[j] * places[j] / places[i];
                prior[j][i] = prior[i][j];
            }
        }
        return prior;
    }

    /** The factor reverts to its historical mean, and has no drift once there. */
    @Override
    Factor priced(double[] shape, double volatility, Regression regression, double riskNeutralDrift) {
        double years = regression.years();
        double speed = Math.max(regression.speed() - SPEED_BIAS / years, 0) * years / (years + SPEED_SHRINKAGE_YEARS);
        return new Factor(shape, volatility, speed, speed * regression.meanScore() - riskNeutralDrift);
    }

    @Override
    String withoutMoves() {
        return "The risk-free curve never moves in this history, so its volatility is the prior's alone;"
                + " check the quotes";
    }
}
