package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.numerics.filtering.CirProcess;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * One time step of the intensity and its clock, by Andersen's quadratic-exponential scheme (2008).
 *
 * <p>One normal shock gives the exact mean and variance, and never a negative value, with or without the Feller
 * condition. The same shock serves every set of parameters.
 */
final class IntensityStep {
    /** The variance over the squared mean above which the law has an atom at zero and an exponential tail. */
    private static final double CRITICAL = 1.5;

    private final double decay;
    private final double drift;
    private final double baseVariance;
    private final double varianceSlope;
    private final double endWeight;
    private final double meanClock;

    IntensityStep(CirProcess process, double years) {
        decay = process.decay(years);
        drift = process.expected(0, years);
        baseVariance = process.variance(0, years);
        varianceSlope = 4 * process.scale(years) * decay;
        // The trapezoid rule, with the weights that make the expected clock exact.
        endWeight = Math.tanh(process.speed() * years / 2) / process.speed();
        meanClock = process.mean() * (years - 2 * endWeight);
    }

    /** Moves every path's intensity, and adds the step's integral to its clock. */
    void advance(double[] intensity, double[] clock, float[] shocks) {
        for (int path = 0; path < intensity.length; path++) {
            double start = intensity[path];
            double end = next(drift + decay * start, baseVariance + varianceSlope * start, shocks[path]);
            clock[path] += meanClock + endWeight * (start + end);
            intensity[path] = end;
        }
    }

    private static double next(double mean, double variance, double shock) {
        double squared = mean * mean;
        if (variance <= CRITICAL * squared) {
            // Andersen's a (b + Z)², where a b² is the root below.
            double centre = Math.sqrt(squared - variance / 2);
            double root = Math.sqrt(centre) + Math.sqrt(mean - centre) * shock;
            return root * root;
        }
        double positive = 2 * squared / (variance + squared);
        double above = Erfc.value(shock / Math.sqrt(2)) / 2;
        return above >= positive ? 0 : mean / positive * Math.log(positive / above);
    }
}
