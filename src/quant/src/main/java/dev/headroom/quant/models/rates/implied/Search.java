package dev.headroom.quant.models.rates.implied;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Pair;

/** Levenberg-Marquardt on the errors in some swaptions' volatilities, in basis points, and some penalties. */
final class Search {
    private static final int MOST_STEPS = 100;
    private static final double DIFFERENCE = 1e-6;
    private static final double RELATIVE_GAIN = 1e-5;

    /** A search that creeps along a bound has settled if the second half of its steps gained less than this share. */
    private static final double CREEP = 0.01;

    /** Stands for the error at a point where the model has no finite price. */
    private static final double HOPELESS_BP = 1e6;

    /** The best point seen, with its sum of squares. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Result(double[] point, double squares, boolean converged) {}

    private final List<AtmSwaption> swaptions;
    private final Function<double[], BondLoadings> model;
    private final UnaryOperator<double[]> penalties;
    private Result best;
    private int steps;
    private double squaresHalfway;

    private Search(
            List<AtmSwaption> swaptions,
            Function<double[], BondLoadings> model,
            UnaryOperator<double[]> penalties,
            double[] start) {
        this.swaptions = swaptions;
        this.model = model;
        this.penalties = penalties;
        best = new Result(start, Double.POSITIVE_INFINITY, false);
    }

    /** Searches in coordinates that have no bounds, and in which a step of one is large. */
    static Result minimise(
            List<AtmSwaption> swaptions,
            Function<double[], BondLoadings> model,
            UnaryOperator<double[]> penalties,
            double[] start) {
        Search search = new Search(swaptions, model, penalties, start);
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(RELATIVE_GAIN)
                    .withInitialStepBoundFactor(0.3)
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .model(search::linearised)
                            .target(new double[search.residuals(start).length])
                            .maxIterations(MOST_STEPS)
                            .maxEvaluations(MOST_STEPS)
                            .build());
            return new Result(search.best.point(), search.best.squares(), true);
        } catch (MathIllegalStateException outOfSteps) {
            return new Result(
                    search.best.point(),
                    search.best.squares(),
                    search.best.squares() > (1 - CREEP) * search.squaresHalfway && search.steps > MOST_STEPS / 2);
        }
    }

    private Pair<RealVector, RealMatrix> linearised(RealVector at) {
        double[] point = at.toArray();
        double[] residuals = residuals(point);
        double squares = StatUtils.sumSq(residuals);
        if (squares < best.squares()) {
            best = new Result(point, squares, false);
        }
        if (++steps == MOST_STEPS / 2) {
            squaresHalfway = best.squares();
        }
        double[][] jacobian = new double[residuals.length][point.length];
        for (int column = 0; column < point.length; column++) {
            double[] beside = point.clone();
            beside[column] += DIFFERENCE;
            double[] moved = residuals(beside);
            for (int row = 0; row < moved.length; row++) {
                jacobian[row][column] = (moved[row] - residuals[row]) / DIFFERENCE;
            }
        }
        return Pair.create(new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(jacobian, false));
    }

    private double[] residuals(double[] point) {
        BondLoadings loadings = model.apply(point);
        return DoubleStream.concat(
                        swaptions.stream()
                                .mapToDouble(swaption -> swaption.volatilityBp(loadings)
                                        - swaption.quote().vol()),
                        Arrays.stream(penalties.apply(point)))
                .map(residual -> Double.isFinite(residual) ? residual : HOPELESS_BP)
                .toArray();
    }

    /** The mean quoted volatility, as a decimal. */
    static double typicalVolatility(List<AtmSwaption> swaptions) {
        return swaptions.stream()
                .mapToDouble(swaption -> swaption.quote().decimal())
                .average()
                .orElseThrow();
    }
}
