package dev.headroom.quant.models.rates.lmm;

import static dev.headroom.quant.factor.Drivers.PATHS;

import dev.headroom.quant.models.rates.lmm.LmmParameters.Factor;
import dev.headroom.quant.numerics.Floats;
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
    /** The loops are written out for this many factors; a model with fewer leaves the rest at zero. */
    static final int FACTORS = 3;

    private final double shift;
    private final double[] logStart;
    private final float[] odds;
    private final double[][] loadings;
    private final List<Factor> priced;

    private final float[][] moves;
    private final float[][] predicted;
    private final float[][] sums;
    private final float[] term = new float[PATHS];
    private final float[] weights = new float[FACTORS];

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
        sums = new float[FACTORS][PATHS];
        odds = new float[logStart.length];
        for (int j = 0; j < odds.length; j++) {
            odds[j] = (float) ((1 - shift) * Math.exp(-logStart[j]));
        }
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
            predict(moves[j], term, predicted[j]);
        }
        startSums(predicted, years, shocks);
        for (int j = first; j < end; j++) {
            increment(j, loadings[j - first], predicted[j], variances);
            correct(predicted[j], term, moves[j]);
        }
    }

    /** Gives, by path, how far a forward's continuously compounded rate has moved since the start. */
    void continuousMove(int forward, float[] result) {
        double shifted = Math.exp(logStart[forward]);
        Floats.expm1(1, moves[forward], term);
        Floats.scale((float) (shifted / (1 + shifted - shift)), term, term);
        Floats.log1p(term, result);
    }

    /** Gives, by path, the largest rise since the start among the forwards from {@code first} on; at least zero. */
    void highestRise(int first, float[] result) {
        Arrays.fill(result, 0);
        for (int j = first; j < moves.length; j++) {
            float shifted = (float) Math.exp(logStart[j]);
            Floats.expm1(1, moves[j], term);
            for (int path = 0; path < PATHS; path++) {
                result[path] = Math.max(result[path], shifted * term[path]);
            }
        }
    }

    /** Keeps this share of every move, after cutting off what no rate can show. */
    void fade(double share) {
        float kept = (float) share;
        for (float[] move : moves) {
            for (int path = 0; path < PATHS; path++) {
                move[path] = kept * Math.max(-Floats.LARGEST_EXPONENT, Math.min(Floats.LARGEST_EXPONENT, move[path]));
            }
        }
    }

    /** Starts each factor's sum at its shock plus the market price of risk (3.27) times the step. */
    private void startSums(float[][] state, double years, float[][] shocks) {
        double[] slopes = new double[FACTORS];
        for (int k = 0; k < FACTORS; k++) {
            Arrays.fill(sums[k], 0);
            if (k < priced.size()) {
                Factor factor = priced.get(k);
                Arrays.fill(sums[k], (float) (factor.premium(logStart) * years / factor.volatility()));
                slopes[k] = -factor.speed() * years / factor.volatility();
            }
            if (k < shocks.length) {
                Floats.addScaled(1, shocks[k], sums[k]);
            }
        }
        for (int j = 0; !priced.isEmpty() && j < state.length; j++) {
            for (int k = 0; k < priced.size(); k++) {
                weights[k] = (float) (slopes[k] * priced.get(k).shape()[j]);
            }
            addToSums(weights, state[j]);
        }
    }

    /** Adds a forward's term of (3.25) to the sums, and leaves the forward's increment in {@code term}. */
    private void increment(int forward, double[] loading, float[] move, float[] variances) {
        for (int k = 0; k < FACTORS; k++) {
            weights[k] = k < loading.length ? (float) loading[k] : 0;
        }
        weigh(odds[forward], move, variances, term);
        addToSums(weights, term);
        combine((float) (-Vectors.dot(loading, loading) / 2), variances);
    }

    /**
     * The variance times L / (1 + F) = 1 / (1 + odds × exp(−move)), which lies between 0 and 1 however far a path runs.
     * The exponential is the sixteenth power of a Taylor polynomial that is never negative.
     */
    private static void weigh(float odds, float[] move, float[] variances, float[] term) {
        for (int path = 0; path < PATHS; path++) {
            float x = move[path] * (-1f / 16);
            float y = 1 + x * (1 + x * (0.5f + x * (1f / 6 + x * (1f / 24))));
            y *= y;
            y *= y;
            y *= y;
            term[path] = variances[path] / (1 + odds * y * y);
        }
    }

    private void addToSums(float[] weights, float[] values) {
        float[] level = sums[0];
        float[] slope = sums[1];
        float[] bow = sums[2];
        float toLevel = weights[0];
        float toSlope = weights[1];
        float toBow = weights[2];
        for (int path = 0; path < PATHS; path++) {
            float value = values[path];
            level[path] += toLevel * value;
            slope[path] += toSlope * value;
            bow[path] += toBow * value;
        }
    }

    private void combine(float convexity, float[] variances) {
        float[] level = sums[0];
        float[] slope = sums[1];
        float[] bow = sums[2];
        float onLevel = weights[0];
        float onSlope = weights[1];
        float onBow = weights[2];
        for (int path = 0; path < PATHS; path++) {
            term[path] =
                    onLevel * level[path] + onSlope * slope[path] + onBow * bow[path] + convexity * variances[path];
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
