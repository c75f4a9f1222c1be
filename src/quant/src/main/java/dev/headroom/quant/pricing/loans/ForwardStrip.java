package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.BadInputException.require;

import java.util.function.DoubleUnaryOperator;

/**
 * The accruals x of consecutive periods, each shifted lognormal under the spot measure.
 *
 * <pre>
 * dx_i = (x_i + a_i) b_i · (sum over unfixed j up to i of b_j (x_j + a_j) / (1 + x_j) dt + dU)
 * </pre>
 *
 * <p>A period discounts by 1 / (1 + x). For risk-free rates x is the forward rate times the length of the period; for
 * a defaultable name it is the odds of default in the period.
 */
public final class ForwardStrip {
    /** Keeps a name's spreads positive where its curve has a forward spread of zero or less: 0.01 bp. */
    static final double LEAST_SPREAD = 1e-6;

    /** Forwards this many years out have covered 63% of the way from the shortest's loadings to the longest's. */
    private static final double TURNING_YEARS = 10;

    final double[] accruals;
    final double[] shifts;
    final double[][] loadings;

    private ForwardStrip(double[] accruals, double[] shifts, double[][] loadings) {
        this.accruals = accruals;
        this.shifts = shifts;
        this.loadings = loadings;
    }

    /**
     * Risk-free forwards.
     *
     * @param times the ends of the periods, from 0
     * @param discount today's price of a zero bond, by maturity
     * @param shift gives the displacement of a forward rate from its level today
     * @param loadings by period and factor, relative to the displaced rate
     */
    public static ForwardStrip ofRates(
            double[] times, DoubleUnaryOperator discount, DoubleUnaryOperator shift, double[][] loadings) {
        double[] accruals = accruals(times, discount);
        double[] shifts = new double[accruals.length];
        for (int i = 0; i < accruals.length; i++) {
            double length = times[i + 1] - times[i];
            double forward = accruals[i] / length;
            shifts[i] = length * shift.applyAsDouble(forward);
            require(
                    accruals[i] + shifts[i] > 0 && shifts[i] < 1,
                    "the forward rate %.2f years out is %.3f%%, which a shift of %.3f%% cannot model;"
                            + " set rates.form to displaced, with a rates.shift that makes the rate positive",
                    times[i],
                    100 * forward,
                    100 * shifts[i] / length);
        }
        return new ForwardStrip(accruals, shifts, loadings);
    }

    /**
     * A defaultable name.
     *
     * @param survival today's price of the name's zero bond over that of a risk-free one, by maturity
     * @param loadings Parhofer's free parameters, by period and factor
     */
    public static ForwardStrip ofName(double[] times, DoubleUnaryOperator survival, double[][] loadings) {
        double[] odds = accruals(times, survival);
        for (int i = 0; i < odds.length; i++) {
            odds[i] = Math.max(odds[i], LEAST_SPREAD * (times[i + 1] - times[i]));
        }
        return new ForwardStrip(odds, new double[odds.length], loadings);
    }

    /** Two factors that give every forward one volatility, and the shortest and the longest one correlation. */
    static double[][] twoFactors(double[] times, double volatility, double correlation) {
        double[][] loadings = new double[times.length - 1][];
        for (int i = 0; i < loadings.length; i++) {
            double angle = -Math.acos(correlation) * Math.expm1(-times[i] / TURNING_YEARS);
            loadings[i] = new double[] {volatility * Math.cos(angle), volatility * Math.sin(angle)};
        }
        return loadings;
    }

    private static double[] accruals(double[] times, DoubleUnaryOperator discount) {
        double[] accruals = new double[times.length - 1];
        for (int i = 0; i < accruals.length; i++) {
            accruals[i] = discount.applyAsDouble(times[i]) / discount.applyAsDouble(times[i + 1]) - 1;
        }
        return accruals;
    }

    int periods() {
        return accruals.length;
    }

    int factors() {
        return loadings.length == 0 ? 0 : loadings[0].length;
    }
}
