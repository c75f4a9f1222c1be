package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.models.rates.RateDynamics;

/**
 * Real-world moves of a short-rate model: the factors follow their own drift, and a zero rate of constant maturity τ
 * moves by Σ loading(i, τ) (xᵢ - xᵢ(0)) / τ. The curve is not rolled, since the volatilities were measured at constant
 * maturities.
 */
final class ShortRateDynamics implements RateDynamics {
    /** Close enough that interpolating a loading is good to about 1% for any speed that an estimator gives. */
    private static final double[] TENORS = {
        0.25, 0.5, 1, 1.5, 2, 3, 4, 5, 7, 10, 12, 15, 20, 25, 30, 40, 50, 70, 100, 150
    };

    private final FactorProcess process;
    private final FactorProcess.Transition firstMonth;
    private final FactorProcess.Transition restOfYear;

    ShortRateDynamics(FactorProcess process) {
        this.process = process;
        firstMonth = process.step(Horizon.ONE_MONTH.years());
        restOfYear = process.step(1 - Horizon.ONE_MONTH.years());
    }

    @Override
    public double[] tenors() {
        return TENORS.clone();
    }

    @Override
    public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
        double[][] factors = process.startingPaths(Drivers.PATHS);
        firstMonth.apply(factors, drivers.lead(0), drivers.random());
        fill(factors, oneMonth);
        restOfYear.apply(factors, leadFrom(1, drivers), drivers.random());
        fill(factors, oneYear);
    }

    /** Moves the factors on by a year, as {@link #simulate} does. */
    void advance(double[][] factors, Drivers drivers) {
        firstMonth.apply(factors, drivers.lead(0), drivers.random());
        restOfYear.apply(factors, leadFrom(1, drivers), drivers.random());
    }

    /** Fills, by path, a base rate plus the move of the zero rate at a maturity. */
    void moved(double baseRate, double tenorYears, double[][] factors, double[] rates) {
        double constant = baseRate - process.startingExposure(tenorYears) / tenorYears;
        process.affine(constant, 1 / tenorYears, tenorYears, factors, rates);
    }

    /** The lead shocks of the months from this one to the year's end, as one standard normal. */
    static float[] leadFrom(int firstStep, Drivers drivers) {
        float weight = (float) (1 / Math.sqrt(Drivers.STEPS - firstStep));
        float[] sum = new float[Drivers.PATHS];
        for (int step = firstStep; step < Drivers.STEPS; step++) {
            float[] lead = drivers.lead(step);
            for (int path = 0; path < sum.length; path++) {
                sum[path] += weight * lead[path];
            }
        }
        return sum;
    }

    private void fill(double[][] factors, float[][] moves) {
        double[] move = new double[Drivers.PATHS];
        for (int tenor = 0; tenor < TENORS.length; tenor++) {
            moved(0, TENORS[tenor], factors, move);
            float[] row = moves[tenor];
            for (int path = 0; path < move.length; path++) {
                row[path] = (float) move[path];
            }
        }
    }
}
