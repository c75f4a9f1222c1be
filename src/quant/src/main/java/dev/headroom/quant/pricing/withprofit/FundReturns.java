package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.shortrate.FactorProcess;
import dev.headroom.quant.models.rates.shortrate.FittedCurve;
import dev.headroom.quant.numerics.RandomStreams;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The inner paths of the proxy: one policy year's gross return over its forward value, M.
 *
 * <p>A curve enters a short-rate model only through φ, which multiplies the year's gross return by the curve's forward
 * growth and leaves the rest alone. So M is drawn once, on a curve of zeros, and serves every scenario. It is drawn
 * under the forward measure of the year's end, in two exact steps, so no deflator adds noise; there its mean is 1.
 *
 * @param purpose names the random streams; a year's shocks are the same at every horizon
 */
record FundReturns(FactorProcess rates, Fund fund, long seed, String purpose) {
    static final int PATHS = 4096;

    /** Shuffled for each source of risk, these make a Latin hypercube. */
    private static final float[] NORMAL_QUANTILES = normalQuantiles();

    /** Draws M for a policy year, seen when so many years, at most one, have passed. */
    double[] sample(int year, double elapsedYears) {
        double end = year - elapsedYears;
        double start = Math.max(end - 1, 0);
        double length = end - start;
        UniformRandomProvider random = RandomStreams.of(seed, purpose, year);
        float[] walk = shuffled(random);
        float[] during = shuffled(random);
        float[] before = shuffled(random);
        FittedCurve model = new FittedCurve(rates, ZeroCurve.flat(0));
        double[][] factors = rates.startingPaths(PATHS);
        if (start > 0) {
            rates.forwardStep(start, end).apply(factors, before, random);
        }
        double[] cash = new double[PATHS];
        double[] bought = new double[PATHS];
        double[] sold = new double[PATHS];
        model.logBondPrices(start, length, factors, cash);
        if (fund.bondShare() > 0 && length > 0) {
            model.logBondPrices(start, length + fund.bondYears() - 1, factors, bought);
            rates.forwardStep(length, length).apply(factors, during, random);
            model.logBondPrices(end, fund.bondYears() - 1, factors, sold);
        }
        double[] returns = new double[PATHS];
        Arrays.setAll(returns, path -> fund.grossReturn(-cash[path], walk[path], sold[path] - bought[path]));
        return returns;
    }

    private static float[] shuffled(UniformRandomProvider random) {
        return ArraySampler.shuffle(random, NORMAL_QUANTILES.clone());
    }

    private static float[] normalQuantiles() {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        float[] quantiles = new float[PATHS];
        for (int i = 0; i < PATHS; i++) {
            quantiles[i] = (float) normal.inverseCumulativeProbability((i + 0.5) / PATHS);
        }
        return quantiles;
    }
}
