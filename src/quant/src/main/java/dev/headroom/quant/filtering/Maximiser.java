package dev.headroom.quant.filtering;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** Powell's BOBYQA within a box and a budget. It always gives the best point seen, and says whether that is a peak. */
public final class Maximiser {
    private static final double FIRST_RADIUS = 0.5;
    private static final double LAST_RADIUS = 1e-3;

    /** How far from the best point the objective is probed, and how much better it may be there. */
    private static final double PROBE = 0.02;

    private static final double SLACK = 0.05;

    /** A step over which only a noisy objective changes by the slack. */
    private static final double TINY = 1e-7;

    private final ToDoubleFunction<double[]> objective;
    private double[] best;
    private double highest = Double.NEGATIVE_INFINITY;
    private int evaluations;

    /** The best point; {@code converged} is false if the budget ran out, or the objective is flat or rough there. */
    @SuppressWarnings("ArrayRecordComponent") // The optimiser's own form.
    public record Result(double[] point, double value, int evaluations, boolean converged) {}

    private Maximiser(ToDoubleFunction<double[]> objective, double[] start) {
        this.objective = objective;
        best = start.clone();
    }

    /**
     * Maximises a log-likelihood in coordinates for which a step of one is large, such as logarithms.
     *
     * @param budget the most evaluations, but for three in each coordinate that test the result
     */
    public static Result maximise(
            ToDoubleFunction<double[]> objective, double[] start, double[] lower, double[] upper, int budget) {
        Maximiser search = new Maximiser(objective, start);
        boolean finished = true;
        try {
            new BOBYQAOptimizer(2 * start.length + 1, FIRST_RADIUS, LAST_RADIUS)
                    .optimize(
                            new MaxEval(budget),
                            new ObjectiveFunction(search::evaluate),
                            GoalType.MAXIMIZE,
                            new InitialGuess(start),
                            new SimpleBounds(lower, upper));
        } catch (MathIllegalStateException e) {
            // The budget is spent, or the quadratic model has broken down.
            finished = false;
        }
        boolean converged = finished && search.isPeak(lower, upper);
        return new Result(search.best, search.highest, search.evaluations, converged);
    }

    private double evaluate(double[] point) {
        evaluations++;
        double value = objective.applyAsDouble(point);
        if (value > highest) {
            highest = value;
            best = point.clone();
        }
        return Double.isFinite(value) ? value : -Float.MAX_VALUE;
    }

    private boolean isPeak(double[] lower, double[] upper) {
        double[] centre = best;
        double height = highest;
        for (int i = 0; i < centre.length; i++) {
            double lowest = height;
            for (double step : new double[] {-PROBE, PROBE}) {
                double[] probe = centre.clone();
                probe[i] = Math.max(lower[i], Math.min(upper[i], centre[i] + step));
                lowest = Math.min(lowest, evaluate(probe));
            }
            double[] beside = centre.clone();
            beside[i] += centre[i] + TINY < upper[i] ? TINY : -TINY;
            if (!(lowest < height && Math.abs(evaluate(beside) - height) < SLACK)) {
                return false;
            }
        }
        return highest <= height + SLACK;
    }
}
