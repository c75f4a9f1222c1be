package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.numerics.filtering.CirProcess;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * Ahlin's calibration (section 4.1): one series' spread a year from now is given the distribution of its history.
 *
 * <p>Levenberg-Marquardt moves the logarithms of speed, mean, volatility and today's intensity until the model meets
 * the {@link SpreadMoments}. One process serves both measures. Used for one fit.
 */
final class MomentEstimator {
    static final int FEWEST_QUOTES = 12;

    /** Small enough that the filter reads the intensity straight from the series. */
    private static final double NOISE = 1e-5;

    private static final double[] START = {0.2, 4, 1, 4};
    private static final double[] LOWEST = {0.005, 0.05, 0.05, 1e-3};
    private static final double[] HIGHEST = {10, 200, 20, 500};

    /** The pull towards the start, which decides only what the targets leave open. */
    private static final double PULL = 0.0005;

    /** The weight of skewness, the least certain target, beside the others in units of the observed deviation. */
    private static final double SKEWNESS_WEIGHT = 0.2;

    /** The largest weighted miss that counts as meeting the targets. */
    private static final double MET = 0.02;

    private static final double BUMP = 1e-4;
    private static final int MOST_STEPS = 200;

    private final Spectrum spectrum;
    private final SpreadSeries series;
    private final double recovery;
    private final SpreadMoments target;
    private double[] best = Arrays.stream(START).map(Math::log).toArray();
    private double leastCost = Double.POSITIVE_INFINITY;
    private int evaluations;

    MomentEstimator(Spectrum spectrum, SpreadSeries series, double recovery, SpreadMoments target) {
        this.spectrum = spectrum;
        this.series = series;
        this.recovery = recovery;
        this.target = target;
    }

    static ClockEstimate estimate(Spectrum spectrum, SpreadSeries series, double recovery, List<DatedSpreads> history) {
        double[] spreads = series.valuesIn(history);
        SpreadMoments target = SpreadMoments.observed(spreads);
        BadInputException.require(
                spreads.length >= FEWEST_QUOTES && target.deviation() > NOISE && target.mean() > 0,
                "credit.estimator moments needs %d or more %s spreads at %.3g years that vary about a positive mean,"
                        + " and has %d with mean %.0f bp and deviation %.1f bp; add history or use likelihood",
                FEWEST_QUOTES,
                series.rating(),
                series.tenor(),
                spreads.length,
                target.mean() * 1e4,
                target.deviation() * 1e4);
        return new MomentEstimator(spectrum, series, recovery, target).estimate();
    }

    ClockEstimate estimate() {
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(1e-8)
                    .withInitialStepBoundFactor(0.5)
                    .optimize(new LeastSquaresBuilder()
                            .start(best)
                            .target(new double[2 * START.length])
                            .model(this::linearised)
                            .parameterValidator(MomentEstimator::bounded)
                            .maxEvaluations(MOST_STEPS)
                            .maxIterations(MOST_STEPS)
                            .build());
        } catch (MathIllegalStateException e) {
            // The budget is spent; the misses at the best point say whether that matters.
            return result();
        }
        return result();
    }

    /** The moments that the fitted model reaches. */
    SpreadMoments reached() {
        return moments(best);
    }

    private ClockEstimate result() {
        boolean met = misses(best).getSubVector(0, START.length).getLInfNorm() < MET;
        return new ClockEstimate(parameters(best), ResidualRisk.NONE, met, evaluations);
    }

    private Pair<RealVector, RealMatrix> linearised(RealVector at) {
        double[] point = at.toArray();
        RealVector misses = misses(point);
        if (misses.getNorm() < leastCost) {
            leastCost = misses.getNorm();
            best = point;
        }
        RealMatrix jacobian = MatrixUtils.createRealMatrix(misses.getDimension(), point.length);
        for (int i = 0; i < point.length; i++) {
            double[] bumped = point.clone();
            bumped[i] += BUMP;
            jacobian.setColumnVector(i, misses(bumped).subtract(misses).mapDivide(BUMP));
        }
        return new Pair<>(misses, jacobian);
    }

    private RealVector misses(double[] point) {
        evaluations++;
        SpreadMoments model = moments(point);
        double[] misses = new double[2 * point.length];
        misses[0] = (model.today() - target.today()) / target.deviation();
        misses[1] = (model.mean() - target.mean()) / target.deviation();
        misses[2] = model.deviation() / target.deviation() - 1;
        misses[3] = SKEWNESS_WEIGHT * (model.skewness() - target.skewness());
        for (int i = 0; i < point.length; i++) {
            misses[point.length + i] = PULL * (point[i] - Math.log(START[i]));
        }
        return new ArrayRealVector(misses, false);
    }

    private SpreadMoments moments(double[] point) {
        return SpreadMoments.inOneYear(spectrum, parameters(point), Math.exp(point[3]), series);
    }

    private ClockParameters parameters(double[] point) {
        CirProcess process = new CirProcess(Math.exp(point[0]), Math.exp(point[1]), Math.exp(point[2]));
        return new ClockParameters(process, process, NOISE, recovery, new double[Rating.SCALE.size()]);
    }

    private static RealVector bounded(RealVector point) {
        double[] inside = point.toArray();
        Arrays.setAll(inside, i -> Math.max(Math.log(LOWEST[i]), Math.min(Math.log(HIGHEST[i]), inside[i])));
        return new ArrayRealVector(inside, false);
    }
}
