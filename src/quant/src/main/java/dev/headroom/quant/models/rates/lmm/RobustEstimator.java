package dev.headroom.quant.models.rates.lmm;

import dev.headroom.quant.factor.CommonTail;
import dev.headroom.quant.models.rates.lmm.ForwardHistory.Change;
import dev.headroom.quant.models.rates.lmm.LmmParameters.Factor;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The default estimator: a wide shift, all history, a prior while that is short, heavy tails, runs, and no trend.
 *
 * <p>The covariance is the sum of squared moves over the time they took, so a gap or an open month counts for its
 * length.
 */
final class RobustEstimator extends Estimator {

    private static final double SHIFT = 0.05;

    /** A shifted forward nearer to zero than this has a logarithm too lively to estimate from. */
    private static final double ROOM = 0.02;

    /** The prior's yearly standard deviation of every forward, as a rate. */
    private static final double PRIOR_VOLATILITY = 0.01;

    /** The prior's correlation falls by a factor e over this distance in the logarithm of maturity. */
    private static final double PRIOR_CORRELATION_LENGTH = 4;

    /** The prior on volatility counts for this much history, so that a calm decade does not lull the estimate. */
    private static final double PRIOR_MONTHS = 240;

    /** Rates move in runs: at this correlation between months, a year has 1.3 times the variance of twelve of them. */
    private static final double PRIOR_PERSISTENCE = 0.15;

    private static final double PRIOR_PERSISTENCE_MONTHS = 120;

    /** Least squares overstates a speed by about this over the years observed (Kendall, 1954). */
    private static final double SPEED_BIAS = 4;

    /** With this much history, half of the corrected speed is kept. */
    private static final double SPEED_SHRINKAGE_YEARS = 30;

    RobustEstimator() {
        super(new Design(0, CommonTail.DEGREES, Integer.MAX_VALUE, SHIFT, ROOM));
    }

    @Override
    double[][] monthlyCovariance(List<Change> changes, double[] today, double shift) {
        double months = PRIOR_MONTHS + months(changes);
        double[][] covariance = prior(today, liveliness(changes, today) * PRIOR_MONTHS / months);
        for (Change change : changes) {
            addOuter(change.weight() / months, change.move(), covariance);
        }
        return covariance;
    }

    /**
     * By how much the prior's variance is raised, so that it steadies a calm history but never calms a wild one. The two
     * are compared on the sum of all forwards, in which the noise of single quotes cancels.
     */
    private static double liveliness(List<Change> changes, double[] today) {
        double observed = 0;
        for (Change change : changes) {
            observed += change.weight() * Math.pow(StatUtils.sum(change.move()), 2);
        }
        double expected = months(changes)
                * Arrays.stream(prior(today, 1)).mapToDouble(StatUtils::sum).sum();
        return observed > expected ? observed / expected : 1;
    }

    private static double[][] prior(double[] today, double weight) {
        int size = today.length;
        double[] deviations = Arrays.stream(today)
                .map(log -> PRIOR_VOLATILITY * Math.sqrt(weight / 12) / Math.max(Math.exp(log), ROOM))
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

    /** The level's autocorrelation, drawn towards the prior's and never negative. */
    @Override
    double persistence(List<Change> changes, double[] level) {
        double products = 0;
        double squares = 0;
        double previous = 0;
        for (Change change : changes) {
            double move = change.weight() * Vectors.dot(level, change.move());
            products += move * previous;
            squares += move * move;
            previous = move;
        }
        double observed = squares > 0 ? products / squares : PRIOR_PERSISTENCE;
        double trust = months(changes) / (months(changes) + PRIOR_PERSISTENCE_MONTHS);
        return Math.max(trust * observed + (1 - trust) * PRIOR_PERSISTENCE, 0);
    }

    private static double months(List<Change> changes) {
        double months = 0;
        for (Change change : changes) {
            months += change.weight() * change.months();
        }
        return months;
    }

    @Override
    String withoutMoves() {
        return "The risk-free curve never moves in this history, so its volatility is the prior's alone;"
                + " check the quotes";
    }
}
