package dev.headroom.quant.rates.lmm;

import static dev.headroom.quant.model.Drivers.PATHS;

import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.rates.lmm.LmmParameters.Factor;
import java.util.Arrays;
import java.util.List;

/**
 * One block of paths of the shifted forwards, moved by predictor-corrector steps (Lopes, 3.25 to 3.28).
 *
 * <p>The state is each logarithm's move since the start, as arrays across paths. A forward's increment is its loadings
 * times one running sum for each factor. The sum starts as the shock plus the market price of risk, and takes up each
 * forward's term of (3.25) in turn, so a step costs forwards × factors. Not safe for use by several threads.
 */
final class ForwardPaths {
    private final double shift;
    private final double[] logStart;
    private final double[][] loadings;
    private final List<Factor> priced;

    private final float[][] moves;
    private final float[][] predicted;
    private final float[][] sums;
    private final float[] term = new float[PATHS];
    private final float[] increment = new float[PATHS];

    /**
     * Paths that all stand at the start.
     *
     * @param loadings by a forward's place among those that still move, and factor
     * @param priced the factors with their market price of risk; none under the risk-neutral measure
     */
    ForwardPaths(double[] logStart, double shift, double[][] loadings, List<Factor> priced) {
        this.logStart = logStart;
        this.shift = shift;
        this.loadings = loadings;
        this.priced = priced;
        moves = new float[logStart.length][PATHS];
        predicted = new float[logStart.length][PATHS];
        sums = new float[loadings[0].length][PATHS];
    }

    /**
     * Moves the forwards from {@code first} on, as many as there are loadings for.
     *
     * @param shocks the Brownian increments, by factor and path
     * @param variances their variance, by path
     */
    void step(int first, double years, float[][] shocks, float[] variances) {
        int end = Math.min(moves.length, first + loadings.length);
        startSums(moves, years, shocks);
        for (int j = first; j < end; j++) {
            increment(j, loadings[j - first], moves[j], variances);
            predict(moves[j], increment, predicted[j]);
        }
        startSums(predicted, years, shocks);
        for (int j = first; j < end; j++) {
            increment(j, loadings[j - first], predicted[j], variances);
            correct(predicted[j], increment, moves[j]);
        }
    }

    /** Gives, by path, how far a forward's continuously compounded rate has moved since the start. */
    void continuousMove(int forward, float[] result) {
        double shifted = Math.exp(logStart[forward]);
        Floats.expm1(1, moves[forward], term);
        Floats.scale((float) (shifted / (1 + shifted - shift)), term, term);
        Floats.log1p(term, result);
    }

    private void startSums(float[][] state, double years, float[][] shocks) {
        for (int k = 0; k < sums.length; k++) {
            float[] sum = sums[k];
            Arrays.fill(sum, 0);
            if (k < priced.size()) {
                Factor factor = priced.get(k);
                double scale = years / factor.volatility();
                Arrays.fill(sum, (float) (factor.premium(logStart) * scale));
                for (int j = 0; factor.speed() != 0 && j < state.length; j++) {
                    Floats.addScaled((float) (-factor.speed() * factor.shape()[j] * scale), state[j], sum);
                }
            }
            Floats.addScaled(1, shocks[k], sum);
        }
    }

    private void increment(int forward, double[] loading, float[] move, float[] variances) {
        // L / (1 + F) = 1 / (1 + odds × exp(-move)), which stays between 0 and 1 however far a path runs.
        float odds = (float) ((1 - shift) * Math.exp(-logStart[forward]));
        Floats.expm1(-1, move, term);
        weigh(odds, variances, term);
        Floats.scale((float) (-Vectors.dot(loading, loading) / 2), variances, increment);
        for (int k = 0; k < sums.length; k++) {
            accumulate((float) loading[k], term, sums[k], increment);
        }
    }

    private static void weigh(float odds, float[] variances, float[] term) {
        for (int path = 0; path < PATHS; path++) {
            term[path] = variances[path] / (1 + odds * (1 + term[path]));
        }
    }

    private static void accumulate(float loading, float[] term, float[] sum, float[] increment) {
        for (int path = 0; path < PATHS; path++) {
            float next = sum[path] + loading * term[path];
            sum[path] = next;
            increment[path] += loading * next;
        }
    }

    private static void predict(float[] move, float[] increment, float[] predicted) {
        for (int path = 0; path < PATHS; path++) {
            predicted[path] = move[path] + increment[path];
        }
    }

    private static void correct(float[] predicted, float[] increment, float[] move) {
        for (int path = 0; path < PATHS; path++) {
            move[path] = 0.5f * (move[path] + predicted[path] + increment[path]);
        }
    }
}
