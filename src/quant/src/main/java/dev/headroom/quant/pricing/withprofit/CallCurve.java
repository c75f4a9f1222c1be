package dev.headroom.quant.pricing.withprofit;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * E max(M - k, 0) as a function of the strike k, for a return M with mean 1 and standard deviation s.
 *
 * <pre>call(k) = max(1 - k, 0) + s (ψ(u) + Σ βⱼ Bⱼ(u)),   u = (k - 1) / s,   ψ(u) = φ(u) - |u| Φ(-|u|)</pre>
 *
 * <p>ψ is the time value if M were normal. The Bⱼ are cubic B-splines that vanish beyond |u| = 8, and the βⱼ are fitted
 * by least squares to the simulated payoffs at evenly spaced strikes. So however far a scenario lies from those, the
 * value tends to the intrinsic one and never falls below it.
 */
final class CallCurve {
    private static final int REACH = 8;
    private static final int NODES_A_DEVIATION = 32;
    private static final int LAST_NODE = 2 * REACH * NODES_A_DEVIATION;
    private static final int NODES_BETWEEN_STRIKES = 2;
    private static final int NODES_BETWEEN_KNOTS = 8;

    /** A return that varies by less than this is known. */
    private static final double LEAST_DEVIATION = 1e-9;

    private static final double[] NORMAL_TIME_VALUES = normalTimeValues();

    /** Takes the residuals at the fitting strikes to the coefficients. The design is the same for every year. */
    private static final RealMatrix LEAST_SQUARES = leastSquares();

    private final double nodesPerStrike;
    private final float[] timeValues = new float[LAST_NODE + 2];

    private CallCurve(double deviation, double[] standardised) {
        nodesPerStrike = NODES_A_DEVIATION / deviation;
        // The end nodes stay zero, since every strike beyond them reads them.
        for (int node = 1; node < LAST_NODE; node++) {
            timeValues[node] = (float) (deviation * Math.max(standardised[node], 0));
        }
    }

    /** The regression on a sample of M. */
    static CallCurve fitted(double[] returns) {
        double deviation = deviation(returns);
        double[] simulated = meanPayoffs(returns, deviation);
        double[] residuals = new double[LEAST_SQUARES.getColumnDimension()];
        Arrays.setAll(
                residuals, i -> simulated[i * NODES_BETWEEN_STRIKES] - NORMAL_TIME_VALUES[i * NODES_BETWEEN_STRIKES]);
        double[] coefficients = LEAST_SQUARES.operate(residuals);
        double[] fitted = NORMAL_TIME_VALUES.clone();
        for (int j = 0; j < coefficients.length; j++) {
            for (int node = j * NODES_BETWEEN_KNOTS; node < (j + 4) * NODES_BETWEEN_KNOTS; node++) {
                fitted[node] += coefficients[j] * spline(j, node);
            }
        }
        return new CallCurve(deviation, fitted);
    }

    /** A sample's own mean payoffs, with no regression. */
    static CallCurve simulated(double[] returns) {
        double deviation = deviation(returns);
        return new CallCurve(deviation, meanPayoffs(returns, deviation));
    }

    double call(double strike) {
        double place = (strike - 1) * nodesPerStrike + LAST_NODE / 2.0;
        double intrinsic = strike < 1 ? 1 - strike : 0;
        if (!(place > 0 && place < LAST_NODE)) {
            return intrinsic;
        }
        int node = (int) place;
        return intrinsic + timeValues[node] + (place - node) * (timeValues[node + 1] - timeValues[node]);
    }

    /** By node, the mean payoff of the option that is out of the money there, in deviations, about the sample's mean. */
    private static double[] meanPayoffs(double[] returns, double deviation) {
        double mean = mean(returns);
        // A draw counts at the nearest node on the side of the centre; from there inwards its payoff is linear.
        double[] counts = new double[LAST_NODE + 1];
        double[] excesses = new double[LAST_NODE + 1];
        int centre = LAST_NODE / 2;
        for (double gross : returns) {
            double offset = (gross - mean) / deviation * NODES_A_DEVIATION;
            int steps = (int) Math.max(-centre, Math.min(centre, offset));
            counts[centre + steps]++;
            excesses[centre + steps] += Math.abs(offset - steps);
        }
        double[] payoffs = new double[LAST_NODE + 1];
        for (int side : new int[] {-1, 1}) {
            double beyond = 0;
            double sum = 0;
            for (int node = centre + side * centre; node != centre; node -= side) {
                sum += beyond + excesses[node];
                beyond += counts[node];
                payoffs[node] = sum;
            }
            // At the centre the call and the put are equal, so each is half of the two.
            payoffs[centre] += (sum + beyond + excesses[centre] / 2) / 2;
        }
        Arrays.setAll(payoffs, node -> payoffs[node] / (returns.length * (double) NODES_A_DEVIATION));
        return payoffs;
    }

    private static double mean(double[] returns) {
        double sum = 0;
        for (double gross : returns) {
            sum += gross;
        }
        return sum / returns.length;
    }

    private static double deviation(double[] returns) {
        double mean = mean(returns);
        double squares = 0;
        for (double gross : returns) {
            squares += (gross - mean) * (gross - mean);
        }
        return Math.max(Math.sqrt(squares / returns.length), LEAST_DEVIATION);
    }

    /** The uniform cubic B-spline that starts at knot j. */
    private static double spline(int j, int node) {
        double distance = Math.abs((double) node / NODES_BETWEEN_KNOTS - j - 2);
        double outer = Math.max(2 - distance, 0);
        double inner = Math.max(1 - distance, 0);
        return (outer * outer * outer - 4 * inner * inner * inner) / 6;
    }

    private static RealMatrix leastSquares() {
        double[][] design = new double[LAST_NODE / NODES_BETWEEN_STRIKES + 1][LAST_NODE / NODES_BETWEEN_KNOTS - 3];
        for (int i = 0; i < design.length; i++) {
            int node = i * NODES_BETWEEN_STRIKES;
            Arrays.setAll(design[i], j -> spline(j, node));
        }
        return new QRDecomposition(MatrixUtils.createRealMatrix(design))
                .getSolver()
                .getInverse();
    }

    private static double[] normalTimeValues() {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double[] values = new double[LAST_NODE + 1];
        Arrays.setAll(values, node -> {
            double distance = Math.abs((double) node / NODES_A_DEVIATION - REACH);
            return normal.density(distance) - distance * normal.survivalProbability(distance);
        });
        return values;
    }
}
