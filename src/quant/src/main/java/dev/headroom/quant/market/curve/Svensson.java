package dev.headroom.quant.market.curve;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * A Svensson (1994) curve of continuous zero rates, fitted by least squares.
 *
 * <pre>
 * z(t) = β0 + β1 g(t/τ1) + β2 (g(t/τ1) - exp(-t/τ1)) + β3 (g(t/τ2) - exp(-t/τ2)),   g(x) = (1 - exp(-x)) / x
 * </pre>
 *
 * <p>For given τ the β follow by regression. The τ are searched on a grid and then refined, with bounded work. Fewer
 * than six quotes cannot carry the second hump, and get the Nelson-Siegel curve, β3 = 0.
 */
final class Svensson {
    static final int FEWEST_QUOTES = 4;

    private static final int FEWEST_FOR_TWO_HUMPS = 6;
    private static final double SHORTEST_TAU = 0.25;
    private static final double LONGEST_TAU = 30;
    private static final int GRID = 9;
    private static final int MOST_REFINEMENTS = 60;
    private static final double LOG_TAU_PRECISION = 1e-3;
    /** Keeps the regression solvable where the two humps coincide; far below the rounding of a quote. */
    private static final double RIDGE = 1e-5;

    private final double tau1;
    private final double tau2;
    private final double[] betas;
    private final double squaredError;

    private Svensson(ZeroCurve quoted, double tau1, double tau2) {
        this.tau1 = Math.min(Math.max(tau1, SHORTEST_TAU), LONGEST_TAU);
        this.tau2 = Math.min(Math.max(tau2, SHORTEST_TAU), LONGEST_TAU);
        List<Double> tenors = quoted.tenors();
        int factors = tenors.size() < FEWEST_FOR_TWO_HUMPS ? 3 : 4;
        double[][] design = new double[tenors.size() + factors][factors];
        double[] target = new double[design.length];
        for (int i = 0; i < tenors.size(); i++) {
            System.arraycopy(loadings(tenors.get(i)), 0, design[i], 0, factors);
            target[i] = quoted.zeroRates().get(i);
        }
        for (int k = 1; k < factors; k++) {
            design[tenors.size() + k][k] = RIDGE;
        }
        Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(design, false);
        ArrayRealVector rates = new ArrayRealVector(target, false);
        betas = new QRDecomposition(matrix).getSolver().solve(rates).toArray();
        double distance = rates.getDistance(new ArrayRealVector(matrix.operate(betas), false));
        squaredError = distance * distance;
    }

    static Svensson fit(ZeroCurve quoted) {
        double logStep = Math.log(LONGEST_TAU / SHORTEST_TAU) / (GRID - 1);
        Svensson best = new Svensson(quoted, SHORTEST_TAU, LONGEST_TAU);
        // The error has several valleys, so the best point of each row of the grid is refined.
        for (int i = 0; i < GRID; i++) {
            double tau1 = SHORTEST_TAU * Math.exp(i * logStep);
            Svensson start = new Svensson(quoted, tau1, SHORTEST_TAU);
            for (int j = 1; j < GRID; j++) {
                start = start.orBetter(new Svensson(quoted, tau1, SHORTEST_TAU * Math.exp(j * logStep)));
            }
            best = best.orBetter(start.refined(quoted, logStep / 2));
        }
        return best;
    }

    /** Compass search in the logarithms of the τ. */
    private Svensson refined(ZeroCurve quoted, double firstLogStep) {
        Svensson best = this;
        double logStep = firstLogStep;
        for (int round = 0; round < MOST_REFINEMENTS && logStep > LOG_TAU_PRECISION; round++) {
            double factor = Math.exp(logStep);
            double errorBefore = best.squaredError;
            best = best.orBetter(new Svensson(quoted, best.tau1 * factor, best.tau2))
                    .orBetter(new Svensson(quoted, best.tau1 / factor, best.tau2))
                    .orBetter(new Svensson(quoted, best.tau1, best.tau2 * factor))
                    .orBetter(new Svensson(quoted, best.tau1, best.tau2 / factor));
            if (best.squaredError >= errorBefore) {
                logStep /= 2;
            }
        }
        return best;
    }

    private Svensson orBetter(Svensson other) {
        return other.squaredError < squaredError ? other : this;
    }

    double zeroRate(double years) {
        double[] loadings = loadings(years);
        double rate = 0;
        for (int k = 0; k < betas.length; k++) {
            rate += betas[k] * loadings[k];
        }
        return rate;
    }

    private double[] loadings(double years) {
        double decay1 = Math.exp(-years / tau1);
        double decay2 = Math.exp(-years / tau2);
        double slope = (1 - decay1) * tau1 / years;
        return new double[] {1, slope, slope - decay1, (1 - decay2) * tau2 / years - decay2};
    }
}
