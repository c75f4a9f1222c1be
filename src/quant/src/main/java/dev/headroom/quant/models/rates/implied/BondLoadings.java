package dev.headroom.quant.models.rates.implied;

import dev.headroom.quant.models.rates.lmm.ImpliedLmm;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors;

/** All that an option's price needs of a rate model in which the logarithms of bond prices are normal. */
@FunctionalInterface
interface BondLoadings {
    /**
     * How far the logarithm of each zero bond's price at an expiry falls with each of some independent standard normal
     * shocks, by bond and shock.
     */
    double[][] at(double expiry, double[] maturities);

    static BondLoadings of(GaussianFactors factors) {
        return (expiry, maturities) -> {
            double[][] deviations = factors.deviations(expiry);
            double[][] loadings = new double[maturities.length][factors.factors()];
            for (int bond = 0; bond < maturities.length; bond++) {
                for (int factor = 0; factor < deviations.length; factor++) {
                    double exposure = factors.loading(factor, maturities[bond] - expiry);
                    for (int shock = 0; shock <= factor; shock++) {
                        loadings[bond][shock] += exposure * deviations[factor][shock];
                    }
                }
            }
            return loadings;
        };
    }

    /** For expiries and maturities up to so many years. Each year and factor is one shock. */
    static BondLoadings of(ImpliedLmm model, double lastExpiry, double lastMaturity) {
        double[][][] sums = model.loadings((int) Math.ceil(lastExpiry), (int) lastMaturity + 1);
        double[] wholeYears = new double[sums.length];
        for (int year = 0; year < sums.length; year++) {
            wholeYears[year] = model.deviation(year, year + 1);
            for (double[] byForward : sums[year]) {
                for (int j = 1; j < byForward.length; j++) {
                    byForward[j] += byForward[j - 1];
                }
            }
        }
        return (expiry, maturities) -> {
            int years = (int) Math.ceil(expiry);
            double[][] loadings = new double[maturities.length][years * ImpliedLmm.FACTORS];
            for (int year = 0; year < years; year++) {
                double deviation = year + 1 <= expiry ? wholeYears[year] : model.deviation(year, expiry);
                for (int k = 0; k < ImpliedLmm.FACTORS; k++) {
                    double start = integral(sums[year][k], expiry);
                    for (int bond = 0; bond < maturities.length; bond++) {
                        loadings[bond][year * ImpliedLmm.FACTORS + k] =
                                deviation * (integral(sums[year][k], maturities[bond]) - start);
                    }
                }
            }
            return loadings;
        };
    }

    /** The integral up to a time of a function that is constant within each year, from its running sums. */
    private static double integral(double[] sums, double time) {
        int whole = (int) time;
        double before = whole == 0 ? 0 : sums[whole - 1];
        return before + (time - whole) * (sums[whole] - before);
    }
}
