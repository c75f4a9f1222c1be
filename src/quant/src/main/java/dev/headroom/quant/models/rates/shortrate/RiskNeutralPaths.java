package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.numerics.Normals;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Paths of a short-rate model in yearly steps under the spot measure. For one thread.
 *
 * <p>The numeraire rolls one-year zero bonds, so the deflator is the product of their prices, as in Sivertsen (4.1).
 * Over each year the factors follow that year's forward measure, which makes deflated prices exact martingales.
 */
public final class RiskNeutralPaths {
    private final FittedCurve model;
    private final FactorProcess.Transition step;
    private final double[][] factors;
    private final double[] logDeflators;
    private final double[] logPrices;
    private final float[] shocks;
    private int year;

    public RiskNeutralPaths(FittedCurve model, int paths) {
        this.model = model;
        step = model.process().forwardStep(1, 1);
        factors = model.process().startingPaths(paths);
        logDeflators = new double[paths];
        logPrices = new double[paths];
        shocks = new float[paths];
    }

    /** Moves every path on by a year. */
    public void advance(UniformRandomProvider random) {
        Normals.fill(random, shocks);
        advance(shocks, random);
    }

    void advance(float[] lead, UniformRandomProvider random) {
        logBondPrices(1, logPrices);
        for (int path = 0; path < logDeflators.length; path++) {
            logDeflators[path] += logPrices[path];
        }
        step.apply(factors, lead, random);
        year++;
    }

    /** Fills, by path, the logarithm of the price of a zero bond with so long to run. */
    public void logBondPrices(double tenorYears, double[] result) {
        model.logBondPrices(year, tenorYears, factors, result);
    }

    /** Fills, by path, one over the numeraire. */
    public void deflators(double[] result) {
        for (int path = 0; path < result.length; path++) {
            result[path] = Math.exp(logDeflators[path]);
        }
    }
}
