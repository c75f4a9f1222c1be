package dev.headroom.quant.models.rates.lmm;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The parameters of the {@link LiborMarketModel}.
 *
 * @param firstForward the year in which the first modelled forward starts; an earlier one moves with it
 * @param tailDegrees the degrees of freedom of the factors' Student-t distribution; 0 for normal factors
 * @param persistence the correlation of one month's real-world shock with the next month's
 */
record LmmParameters(double shift, int firstForward, int tailDegrees, double persistence, List<Factor> factors) {
    /**
     * One principal component, whose market price of risk is (intercept − speed × score) / volatility.
     *
     * @param shape the unit vector Λ, by forward
     * @param volatility σ, for a year
     * @param speed a, for a year
     * @param intercept the product ab, which has a meaning even where a is zero
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Factor(double[] shape, double volatility, double speed, double intercept) {
        /** The real-world drift of the score beyond the risk-neutral one, σθ. */
        double premium(double[] logForwards) {
            return intercept - speed * Vectors.dot(shape, logForwards);
        }
    }

    static LmmParameters of(NamedValues values) {
        double[] volatilities = values.vector("volatilities");
        double[] speeds = values.vector("speeds");
        double[] intercepts = values.vector("intercepts");
        return new LmmParameters(
                values.number("shift"),
                (int) values.number("firstForward"),
                (int) values.number("tailDegrees"),
                values.number("persistence"),
                IntStream.range(0, volatilities.length)
                        .mapToObj(
                                k -> new Factor(values.vector(shapeName(k)), volatilities[k], speeds[k], intercepts[k]))
                        .toList());
    }

    NamedValues toValues() {
        NamedValues values = NamedValues.EMPTY
                .with("shift", shift)
                .with("firstForward", firstForward)
                .with("tailDegrees", tailDegrees)
                .with("persistence", persistence)
                .with(
                        "volatilities",
                        factors.stream().mapToDouble(Factor::volatility).toArray())
                .with("speeds", factors.stream().mapToDouble(Factor::speed).toArray())
                .with(
                        "intercepts",
                        factors.stream().mapToDouble(Factor::intercept).toArray());
        for (int k = 0; k < factors.size(); k++) {
            values = values.with(shapeName(k), factors.get(k).shape());
        }
        return values;
    }

    private static String shapeName(int factor) {
        return "component" + (factor + 1);
    }

    int forwards() {
        return factors.get(0).shape().length;
    }

    double[][] loadings() {
        return loadings(factors);
    }

    /** The volatilities λ, by forward and factor. */
    static double[][] loadings(List<Factor> factors) {
        double[][] loadings = new double[factors.get(0).shape().length][factors.size()];
        for (int j = 0; j < loadings.length; j++) {
            for (int k = 0; k < factors.size(); k++) {
                loadings[j][k] = factors.get(k).volatility() * factors.get(k).shape()[j];
            }
        }
        return loadings;
    }

    /** The logarithms of a curve's shifted forwards, from a first year on. */
    double[] logForwards(ZeroCurve curve, int first, int count) {
        double[] logs = new double[count];
        for (int j = 0; j < count; j++) {
            double forward = curve.forwardRate(first + j, first + j + 1);
            BadInputException.require(
                    forward + shift > 0,
                    "the forward rate for year %d is %.2f%%, at or below minus the rate model's shift of %.2f%%;"
                            + " set a wider rates.shift",
                    first + j + 1,
                    100 * forward,
                    100 * shift);
            logs[j] = Math.log(forward + shift);
        }
        return logs;
    }
}
