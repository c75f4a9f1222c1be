package dev.headroom.quant.pricing.callable;

import dev.headroom.quant.pricing.CashFlows;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * The proxy for the issuer's option at one horizon, from the values of three sets of payments in a scenario.
 *
 * <pre>option = (T + C) f(w, b, v),    w = T / (T + C),    b = (M / (T + C) − m(w)) / k(w)</pre>
 *
 * <p>C is what the first call pays, T what the bond pays after it if never called, and M the same if it is called later
 * than that, with each call weighted by its chance. So w measures the level of the bond's curve and b its tilt: m is M's share under a parallel shift, and k what a
 * tilt adds to that. The lattice gives f on a grid of these and of the volatility's level v. A move of spreads or a
 * migration enters through T, C and M, just as a move of rates does.
 */
final class CallTable {
    /** Shifts are 30 bp apart around today's curve, and reach 9 points either way. */
    private static final double[] SHIFTS = IntStream.rangeClosed(-10, 10)
            .mapToDouble(k -> -0.01 * Math.sinh(0.29 * k))
            .toArray();

    private static final Axis SCALES = new Axis(0.33, 0.5, 0.75, 1, 1.4, 2, 3);
    private static final Axis TILTS = new Axis(-0.024, -0.008, 0, 0.008, 0.024);

    /** With one call, the tilt of the curve matters only through T and C. */
    private static final Axis NO_TILT = new Axis(0);

    private static final int NODES = 384;

    private static final double BUMP = 1e-4;
    private static final int ITERATIONS = 4;

    /** A share that a move of the curve changes by less than this times the move is taken not to depend on it. */
    private static final double LEAST_SLOPE = 1e-3;

    private final CallAtHorizon exact;

    private final Axis tilts;
    private final double lowest;
    private final double perNode;

    /** By tilt, the volatility's level and node. */
    private final float[][][] options;

    private final float[] middles;
    private final float[] perTilt;

    /** T + C on some curve, and the shares of that which T and M are. */
    private record Legs(double size, double uncalled, double middle) {}

    /** Some rising points, between which the cubic through the nearest four interpolates. Beyond them a straight line goes on. */
    private static final class Axis {
        private static final int WIDTH = 4;

        private final double[] points;

        /** Of Lagrange's formula, by the first of the four points and the one that is weighed. */
        private final double[][] denominators;

        /** Takes one point, or at least four. */
        Axis(double... points) {
            this.points = points;
            denominators = new double[Math.max(points.length - WIDTH + 1, 0)][WIDTH];
            for (int first = 0; first < denominators.length; first++) {
                for (int i = 0; i < WIDTH; i++) {
                    denominators[first][i] = 1 / product(points[first + i], first, i);
                }
            }
        }

        /** Fills the weight of each point's value. */
        void weigh(double x, double[] weights) {
            Arrays.fill(weights, 0);
            int left = 0;
            while (left + 2 < points.length && points[left + 1] <= x) {
                left++;
            }
            if (points.length == 1) {
                weights[0] = 1;
            } else if (x < points[left] || x > points[left + 1]) {
                weights[left + 1] = (x - points[left]) / (points[left + 1] - points[left]);
                weights[left] = 1 - weights[left + 1];
            } else {
                int first = Math.min(Math.max(left - 1, 0), denominators.length - 1);
                for (int i = 0; i < WIDTH; i++) {
                    weights[first + i] = product(x, first, i) * denominators[first][i];
                }
            }
        }

        private double product(double x, int first, int without) {
            double product = 1;
            for (int i = 0; i < WIDTH; i++) {
                product *= i == without ? 1 : x - points[first + i];
            }
            return product;
        }
    }

    /** One thread's means to read the table. */
    final class Reader {
        private final double[] byTilt = new double[tilts.points.length];
        private final double[] byScale = new double[SCALES.points.length];
        private double weighedScale = Double.NaN;

        /** The option's value from T, C and M, as a holder has them, and the volatility over today's. */
        double option(double uncalled, double first, double middle, double scale) {
            double size = uncalled + first;
            double place = (uncalled / size - lowest) * perNode;
            int node = Math.min(Math.max((int) place, 0), NODES - 2);
            double share = place - node;
            boolean inside = place >= 0 && place <= NODES - 1;
            tilts.weigh(inside ? (middle / size - at(middles, node, share)) * at(perTilt, node, share) : 0, byTilt);
            if (scale != weighedScale) {
                SCALES.weigh(scale, byScale);
                weighedScale = scale;
            }
            double option = 0;
            for (int level = 0; level < byScale.length; level++) {
                for (int tilt = 0; byScale[level] != 0 && tilt < byTilt.length; tilt++) {
                    option += byScale[level] * byTilt[tilt] * at(options[tilt][level], node, share);
                }
            }
            // Only a call that was made before the horizon can have cost the issuer anything.
            return size * (exact.hasPassedCall() ? option : Math.max(option, 0));
        }
    }

    CallTable(CallAtHorizon exact) {
        this.exact = exact;

        List<Legs> parallel =
                Arrays.stream(SHIFTS).mapToObj(shift -> legs(curve(shift, 0))).toList();
        double[] shares = parallel.stream().mapToDouble(Legs::uncalled).toArray();
        lowest = shares[0];
        double range = shares[shares.length - 1] - lowest;
        perNode = range > LEAST_SLOPE * BUMP ? (NODES - 1) / range : 0;

        double[] slopes = new double[SHIFTS.length];
        Arrays.setAll(
                slopes,
                i -> (legs(curve(SHIFTS[i], BUMP)).middle() - parallel.get(i).middle()) / BUMP);
        tilts = Arrays.stream(slopes).allMatch(slope -> slope < -LEAST_SLOPE) ? TILTS : NO_TILT;
        middles = resampled(shares, parallel.stream().mapToDouble(Legs::middle).toArray());
        perTilt = resampled(
                shares,
                Arrays.stream(slopes)
                        .map(slope -> tilts == TILTS ? 1 / slope : 0)
                        .toArray());

        options = new float[tilts.points.length][SCALES.points.length][];
        for (int tilt = 0; tilt < options.length; tilt++) {
            double[][] found = new double[SCALES.points.length][SHIFTS.length];
            for (int i = 0; i < SHIFTS.length; i++) {
                DoubleUnaryOperator curve = curveWith(SHIFTS[i], parallel.get(i), tilts.points[tilt], slopes[i]);
                double size = legs(curve).size();
                for (int level = 0; level < found.length; level++) {
                    found[level][i] = exact.option(curve, SCALES.points[level]) / size;
                }
            }
            Arrays.setAll(options[tilt], level -> resampled(shares, found[level]));
        }
    }

    /** The payments of M. */
    CashFlows middle() {
        return exact.middle();
    }

    Reader reader() {
        return new Reader();
    }

    /** What the table gives on a curve, to compare with the lattice. */
    double option(DoubleUnaryOperator curve, double scale) {
        return reader().option(exact.uncalled(curve), exact.first(curve), exact.middle(curve), scale);
    }

    /** The same by the lattice. */
    double exactOption(DoubleUnaryOperator curve, double scale) {
        return exact.option(curve, scale);
    }

    private DoubleUnaryOperator curve(double shift, double tilt) {
        DoubleUnaryOperator unit = exact.tilt(years -> shift * years);
        return years -> shift * years + tilt * unit.applyAsDouble(years);
    }

    /** The curve that has a parallel shift's w, and exactly this b. */
    private DoubleUnaryOperator curveWith(double parallel, Legs level, double wanted, double slope) {
        double shift = parallel;
        double tilt = wanted;
        double perShift = wanted == 0 ? 0 : (legs(curve(parallel + BUMP, 0)).uncalled() - level.uncalled()) / BUMP;
        for (int i = 0; wanted != 0 && i < ITERATIONS; i++) {
            shift -= (legs(curve(shift, tilt)).uncalled() - level.uncalled()) / perShift;
            tilt *= wanted * slope / (legs(curve(shift, tilt)).middle() - level.middle());
        }
        return curve(shift, tilt);
    }

    private Legs legs(DoubleUnaryOperator curve) {
        double uncalled = exact.uncalled(curve);
        double size = uncalled + exact.first(curve);
        return new Legs(size, uncalled / size, exact.middle(curve) / size);
    }

    private static double at(float[] values, int node, double share) {
        return values[node] + share * (values[node + 1] - values[node]);
    }

    private float[] resampled(double[] shares, double[] values) {
        UnivariateFunction spline = perNode == 0
                ? share -> values[values.length / 2]
                : new SplineInterpolator().interpolate(shares, values);
        float[] even = new float[NODES];
        for (int node = 0; node < NODES; node++) {
            even[node] = (float) spline.value(Math.min(lowest + node / perNode, shares[shares.length - 1]));
        }
        return even;
    }
}
