package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.factor.NamedValues;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The random part of a short rate: factors with constant coefficients, whose sum x has affine bond prices.
 *
 * <pre>E[exp(-∫x) over τ years] = exp(intercept(τ) - Σ loading(i, τ) xᵢ)</pre>
 *
 * <p>A model adds the deterministic φ(t) that fits today's curve; see {@link FittedCurve}. Immutable.
 */
public sealed interface FactorProcess permits GaussianFactors, SquareRootFactor {
    /** An exact draw from the law of the factors some time later. */
    interface Transition {
        /**
         * Moves the factors, which are indexed by factor and then path.
         *
         * @param lead a standard normal shock for each path; a positive one raises rates
         * @param random the source of whatever else the law needs; how much is drawn does not depend on the parameters
         */
        void apply(double[][] factors, float[] lead, UniformRandomProvider random);
    }

    int factors();

    /** A factor's value today. */
    double start(int factor);

    double intercept(double years);

    double loading(int factor, double years);

    /** The annual volatility, today, of the continuous zero rate at a constant maturity. */
    double zeroRateVolatility(double tenorYears);

    /** The transition under the process's own drift. */
    Transition step(double years);

    /** The transition under the measure whose numeraire is the zero bond that matures at or after the step's end. */
    Transition forwardStep(double years, double maturityYears);

    /** The parameters, as a fit publishes them. */
    NamedValues parameters();

    /** Today's factors on so many paths. */
    default double[][] startingPaths(int paths) {
        double[][] factors = new double[factors()][paths];
        for (int i = 0; i < factors.length; i++) {
            Arrays.fill(factors[i], start(i));
        }
        return factors;
    }

    /** Fills, by path, {@code constant + weight × Σ loading(i, years) xᵢ}. */
    default void affine(double constant, double weight, double years, double[][] factors, double[] result) {
        Arrays.fill(result, constant);
        for (int i = 0; i < factors.length; i++) {
            double slope = weight * loading(i, years);
            double[] factor = factors[i];
            for (int path = 0; path < result.length; path++) {
                result[path] += slope * factor[path];
            }
        }
    }

    /** Σ loading(i, years) xᵢ at today's factors. */
    default double startingExposure(double years) {
        double sum = 0;
        for (int i = 0; i < factors(); i++) {
            sum += loading(i, years) * start(i);
        }
        return sum;
    }
}
