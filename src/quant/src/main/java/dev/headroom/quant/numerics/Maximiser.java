package dev.headroom.quant.numerics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A quasi-Newton search within a box and a budget, which gives the best point seen and says whether that is a peak.
 *
 * <p>It is damped BFGS (Nocedal and Wright, procedure 18.2) on finite differences. Commons Math's bounded optimiser,
 * BOBYQA, is not used because compiling its main loop can abort the JVM of OpenJDK 17.
 */
public final class Maximiser {
    /** The search ends when a step, twice running, gains less log-likelihood than this. */
    private static final double GAIN = 2e-4;

    /** A stalled search is at a peak if it expected to gain less than this. */
    private static final double SLACK = 0.05;

    private static final double LONGEST_STEP = 1;
    private static final int HALVINGS = 12;

    /** A difference spans this share of a standard error, and no more than the widest. */
    private static final double SPAN = 0.2;

    private static final double WIDEST = 0.02;

    /** A step over which only a noisy objective changes by the slack. */
    private static final double TINY = 1e-8;

    private final ToDoubleFunction<double[]> objective;
    private final double[] lower;
    private final double[] upper;
    private final int budget;

    /** Minus the second derivative along each coordinate, at the latest point. */
    private final double[] bends;

    private double[] point;
    private double value;
    private int evaluations;

    /** The best point; {@code converged} is false if the budget ran out, or the objective is flat or rough there. */
    @SuppressWarnings("ArrayRecordComponent") // The objective's own form.
    public record Result(double[] point, double value, int evaluations, boolean converged) {}

    private Maximiser(
            ToDoubleFunction<double[]> objective, double[] start, double[] lower, double[] upper, int budget) {
        this.objective = objective;
        this.lower = lower;
        this.upper = upper;
        this.budget = budget;
        bends = new double[start.length];
        point = start.clone();
    }

    /**
     * Maximises a smooth log-likelihood in coordinates for which a step of one is large, such as logarithms.
     *
     * @param budget the most evaluations
     */
    public static Result maximise(
            ToDoubleFunction<double[]> objective, double[] start, double[] lower, double[] upper, int budget) {
        Maximiser search = new Maximiser(objective, start, lower, upper, budget);
        boolean converged = search.climb() && search.isPeak();
        return new Result(search.point, search.value, search.evaluations, converged);
    }

    private boolean climb() {
        value = evaluate(point);
        RealVector gradient = gradient();
        RealMatrix curvature = diagonal();
        boolean fresh = true;
        int smallGains = 0;
        while (evaluations < budget && !gradient.isNaN() && !gradient.isInfinite()) {
            RealVector direction = direction(curvature, gradient);
            double[] from = point;
            double before = value;
            if (!advance(direction)) {
                if (fresh) {
                    return gradient.dotProduct(direction) / 2 < SLACK;
                }
                curvature = diagonal();
                fresh = true;
                continue;
            }
            smallGains = value - before < GAIN ? smallGains + 1 : 0;
            if (smallGains == 2) {
                return gradient.dotProduct(direction) / 2 < SLACK;
            }
            RealVector next = gradient();
            RealVector step = new ArrayRealVector(point).subtract(new ArrayRealVector(from));
            // Far from the peak the curvature changes faster than updates can learn it.
            fresh = value - before > Math.abs(value) / 10 + 100;
            curvature = fresh ? diagonal() : updated(curvature, step, gradient.subtract(next));
            gradient = next;
        }
        return false;
    }

    /** Newton's step in the coordinates that no bound holds. */
    private RealVector direction(RealMatrix curvature, RealVector gradient) {
        int[] free = IntStream.range(0, point.length)
                .filter(i -> gradient.getEntry(i) > 0 ? point[i] < upper[i] : point[i] > lower[i])
                .toArray();
        RealVector direction = new ArrayRealVector(point.length);
        if (free.length > 0) {
            DecompositionSolver solver = new LUDecomposition(curvature.getSubMatrix(free, free)).getSolver();
            RealVector slopes = new ArrayRealVector(
                    Arrays.stream(free).mapToDouble(gradient::getEntry).toArray());
            RealVector solved = solver.isNonSingular() ? solver.solve(slopes) : slopes;
            for (int i = 0; i < free.length; i++) {
                direction.setEntry(free[i], solved.getEntry(i));
            }
        }
        return direction;
    }

    /** Moves along the direction, cut off at the bounds, halving the step until the objective rises. */
    private boolean advance(RealVector direction) {
        double length = Math.min(1, LONGEST_STEP / direction.getLInfNorm());
        for (int halving = 0; halving < HALVINGS; halving++) {
            double[] trial = new double[point.length];
            for (int i = 0; i < trial.length; i++) {
                trial[i] = Math.max(lower[i], Math.min(upper[i], point[i] + length * direction.getEntry(i)));
            }
            double reached = evaluate(trial);
            if (reached > value) {
                point = trial;
                value = reached;
                return true;
            }
            length /= 2;
        }
        return false;
    }

    /** From a parabola through three points of each coordinate, all on one side of a bound. */
    private RealVector gradient() {
        double[] slopes = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            double span = Math.min(WIDEST, SPAN / Math.sqrt(Math.abs(bends[i])));
            double near = point[i] + span <= upper[i] ? span : -span;
            double far = point[i] - near >= lower[i] && point[i] - near <= upper[i] ? -near : 2 * near;
            double nearSlope = (beside(i, near) - value) / near;
            double farSlope = (beside(i, far) - value) / far;
            bends[i] = 2 * (nearSlope - farSlope) / (far - near);
            slopes[i] = nearSlope + bends[i] * near / 2;
        }
        return new ArrayRealVector(slopes, false);
    }

    private RealMatrix diagonal() {
        return MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(bends).map(bend -> Math.max(1, Math.abs(bend))).toArray());
    }

    private static RealMatrix updated(RealMatrix curvature, RealVector step, RealVector fall) {
        RealVector expected = curvature.operate(step);
        double modelled = step.dotProduct(expected);
        double seen = step.dotProduct(fall);
        double weight = seen >= 0.2 * modelled ? 1 : 0.8 * modelled / (modelled - seen);
        RealVector damped = fall.combine(weight, 1 - weight, expected);
        return curvature
                .subtract(expected.outerProduct(expected).scalarMultiply(1 / modelled))
                .add(damped.outerProduct(damped).scalarMultiply(1 / step.dotProduct(damped)));
    }

    /** The objective bends down along every coordinate that no bound holds, and is not noisy. */
    private boolean isPeak() {
        for (int i = 0; i < point.length; i++) {
            boolean curved = bends[i] > 0 || point[i] == lower[i] || point[i] == upper[i];
            if (!(curved && Math.abs(beside(i, point[i] + TINY < upper[i] ? TINY : -TINY) - value) < SLACK)) {
                return false;
            }
        }
        return true;
    }

    private double beside(int coordinate, double distance) {
        double[] moved = point.clone();
        moved[coordinate] += distance;
        return evaluate(moved);
    }

    /** Undefined once the budget is spent, which ends the search. */
    private double evaluate(double[] at) {
        if (evaluations == budget) {
            return Double.NaN;
        }
        evaluations++;
        return objective.applyAsDouble(at);
    }
}
