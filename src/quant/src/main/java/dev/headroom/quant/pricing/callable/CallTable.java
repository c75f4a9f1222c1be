package dev.headroom.quant.pricing.callable;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * The proxy for the issuer's option at one horizon, from the values of three sets of payments in a scenario.
 *
 * <pre>option = (T + C) f(w, v) + k(w) (M − (T + C) m(w)),    w = T / (T + C)</pre>
 *
 * <p>C is what the first call pays, T what the bond pays after it if never called, and M the same if it is called half
 * way. The lattice gives f and m under parallel shifts and at levels v of the volatility, and k under a bend of the curve.
 * A move of spreads or a migration enters through T, C and M, just as a move of rates does.
 */
final class CallTable {
    /** Shifts are 25 bp apart around today's curve, and reach 7.6 points either way. */
    private static final double[] SHIFTS = IntStream.rangeClosed(-12, 12)
            .mapToDouble(k -> -0.011 * Math.sinh(0.22 * k))
            .toArray();

    private static final double[] SCALES = {0.5, 1, 1.5, 2.25};
    private static final int TODAYS_SCALE = 1;
    private static final double LOWEST_SCALE = 0.3;
    private static final double HIGHEST_SCALE = 3.5;
    private static final int NODES = 384;

    /** Of w: a bond whose last payment is within days of the horizon moves it by less. */
    private static final double LEAST_RANGE = 1e-6;

    private final double lowest;
    private final double perNode;

    /** By the volatility's level, then by node. */
    private final double[][] options = new double[SCALES.length][];

    private final double[] middles;
    private final double[] bends;

    /** Tabulates the option, given the call that ends M; that is 0 if there is only one. */
    CallTable(CallAtHorizon exact, int middle) {
        double[] shares = new double[SHIFTS.length];
        double[][] found = new double[SCALES.length + 2][SHIFTS.length];
        for (int i = 0; i < SHIFTS.length; i++) {
            double move = SHIFTS[i];
            DoubleUnaryOperator shift = years -> move * years;
            double uncalled = exact.leg(Integer.MAX_VALUE, shift);
            double size = uncalled + exact.leg(0, shift);
            shares[i] = uncalled / size;
            for (int scale = 0; scale < SCALES.length; scale++) {
                found[scale][i] = exact.option(shift, SCALES[scale]) / size;
            }
            found[SCALES.length][i] = exact.leg(middle, shift) / size;
            found[SCALES.length + 1][i] = middle == 0 ? 0 : bend(exact, middle, shift, found[TODAYS_SCALE][i] * size);
        }
        lowest = shares[0];
        double range = shares[shares.length - 1] - lowest;
        perNode = range > LEAST_RANGE ? (NODES - 1) / range : 0;
        Arrays.setAll(options, scale -> resampled(shares, found[scale]));
        middles = resampled(shares, found[SCALES.length]);
        bends = resampled(shares, found[SCALES.length + 1]);
    }

    /** The option's value from T, C and M, as a holder has them, and the volatility over today's. */
    double option(double uncalled, double first, double middle, double scale) {
        double size = uncalled + first;
        double place = (uncalled / size - lowest) * perNode;
        int node = Math.min(Math.max((int) place, 0), NODES - 2);
        double share = place - node;
        double option = scale == 1 ? at(options[TODAYS_SCALE], node, share) : acrossScales(node, share, scale);
        if (place < 0 || place > NODES - 1) {
            // Beyond the table the option goes on in a straight line, but one that is dying out does not turn negative.
            return size * (options[TODAYS_SCALE][node] >= 0 ? Math.max(option, 0) : option);
        }
        return size * option + at(bends, node, share) * (middle - size * at(middles, node, share));
    }

    /** The cubic through the four levels, in Newton's form. */
    private double acrossScales(int node, double share, double scale) {
        double x = Math.min(Math.max(scale, LOWEST_SCALE), HIGHEST_SCALE);
        double f0 = at(options[0], node, share);
        double f1 = at(options[1], node, share);
        double f2 = at(options[2], node, share);
        double f01 = (f1 - f0) / (SCALES[1] - SCALES[0]);
        double f12 = (f2 - f1) / (SCALES[2] - SCALES[1]);
        double f23 = (at(options[3], node, share) - f2) / (SCALES[3] - SCALES[2]);
        double f012 = (f12 - f01) / (SCALES[2] - SCALES[0]);
        double f0123 = ((f23 - f12) / (SCALES[3] - SCALES[1]) - f012) / (SCALES[3] - SCALES[0]);
        return f0 + (x - SCALES[0]) * (f01 + (x - SCALES[1]) * (f012 + (x - SCALES[2]) * f0123));
    }

    private static double at(double[] values, int node, double share) {
        return values[node] + share * (values[node + 1] - values[node]);
    }

    /** How the option changes with M while T and C stay; 0 if M cannot change without them. */
    private static double bend(CallAtHorizon exact, int middle, DoubleUnaryOperator shift, double option) {
        DoubleUnaryOperator bend = exact.bend(shift);
        DoubleUnaryOperator bent = years -> shift.applyAsDouble(years) + bend.applyAsDouble(years);
        double before = exact.leg(middle, shift);
        double change = exact.leg(middle, bent) - before;
        return Math.abs(change) > LEAST_RANGE * before ? (exact.option(bent, 1) - option) / change : 0;
    }

    private double[] resampled(double[] shares, double[] values) {
        double[] even = new double[NODES];
        if (perNode == 0) {
            Arrays.fill(even, values[values.length / 2]);
        } else {
            UnivariateFunction spline = new SplineInterpolator().interpolate(shares, values);
            Arrays.setAll(even, node -> spline.value(Math.min(lowest + node / perNode, shares[shares.length - 1])));
        }
        return even;
    }
}
