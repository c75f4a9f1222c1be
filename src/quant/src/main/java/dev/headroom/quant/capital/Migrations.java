package dev.headroom.quant.capital;

import dev.headroom.quant.credit.CreditDynamics;
import dev.headroom.quant.model.Horizon;
import dev.headroom.quant.model.RandomStreams;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Finds the paths on which an issuer leaves its rating. It is one thread's working space.
 *
 * <p>An issuer has one uniform number in each scenario, keyed by the seed, its name and the scenario's number. The
 * lowest numbers mean default and the highest the best rating, so bonds of one issuer with different ratings move the
 * same way, each with its own probabilities. Given default, the number also places it uniformly within the horizon.
 */
final class Migrations {
    private static final int BITS = 30;
    private static final int CERTAIN = 1 << BITS;
    private static final long STRIDE = 0x9e3779b97f4a7c15L;

    private final int paths;
    private final Supplier<CreditDynamics> credit;
    private final long[] counters;
    private final long[] bits;
    private final int[] moved;
    private final int[] destinations;
    private final float[][] probabilities;

    // By rating, state and path: a number below the threshold ends in that state or a worse one.
    private final int[][][] thresholds = new int[States.DEFAULT][][];
    private final boolean[] hasThresholds = new boolean[States.DEFAULT];
    private Horizon horizon = Horizon.ONE_YEAR;
    private float[][] factors = new float[0][];
    private int[][] drawn = new int[0][];
    private int count;

    Migrations(int paths, Supplier<CreditDynamics> credit) {
        this.paths = paths;
        this.credit = credit;
        counters = new long[paths];
        bits = new long[paths];
        moved = new int[paths + 1];
        destinations = new int[paths];
        probabilities = new float[States.COUNT][paths];
    }

    static long key(long seed, String issuer) {
        return RandomStreams.key(seed, "migration of " + issuer, 0);
    }

    /** The issuer's number in a scenario, from 0 to 1. */
    static double uniform(long key, int scenario) {
        return (double) number(RandomStreams.mix(key + STRIDE * scenario)) / CERTAIN;
    }

    /** Takes the credit factors of some scenarios, and their numbers within the run. */
    void load(Horizon loadedHorizon, float[][] loadedFactors, int[] scenarios) {
        horizon = loadedHorizon;
        factors = loadedFactors;
        Arrays.fill(hasThresholds, false);
        Arrays.setAll(counters, path -> STRIDE * scenarios[path]);
    }

    /** Draws one issuer's migrations from a rating. They stand until the next draw. */
    void draw(long key, int from) {
        drawn = thresholds(from);
        for (int path = 0; path < paths; path++) {
            bits[path] = RandomStreams.mix(key + counters[path]);
        }
        int[] lower = drawn[from + 1];
        int[] upper = drawn[from];
        int found = 0;
        for (int path = 0; path < paths; path++) {
            // Without a branch, which the processor could not predict.
            int number = number(bits[path]);
            moved[found] = path;
            found += ((number - lower[path]) | (upper[path] - 1 - number)) >>> 31;
        }
        count = found;
        for (int i = 0; i < found; i++) {
            destinations[i] = destination(from, moved[i]);
        }
    }

    /** The number of paths on which the issuer moves. */
    int count() {
        return count;
    }

    int path(int move) {
        return moved[move];
    }

    int state(int move) {
        return destinations[move];
    }

    /** When, in years, a move that is a default happens. */
    double defaultYears(int move) {
        int path = moved[move];
        return horizon.years() * number(bits[path]) / drawn[States.DEFAULT][path];
    }

    private static int number(long bits) {
        return (int) (bits >>> (Long.SIZE - BITS));
    }

    private int destination(int from, int path) {
        int number = number(bits[path]);
        int state = from;
        while (state < States.DEFAULT && number < drawn[state + 1][path]) {
            state++;
        }
        while (number >= drawn[state][path]) {
            state--;
        }
        return state;
    }

    private int[][] thresholds(int from) {
        if (thresholds[from] == null) {
            thresholds[from] = new int[States.COUNT + 1][paths];
            Arrays.fill(thresholds[from][0], CERTAIN);
        }
        int[][] levels = thresholds[from];
        if (!hasThresholds[from]) {
            credit.get().transitions(horizon, States.rating(from), factors, probabilities);
            // From both ends inwards, so that rounding falls on the probability of staying.
            for (int state = States.DEFAULT; state > from; state--) {
                step(levels[state + 1], probabilities[state], CERTAIN, levels[state]);
            }
            for (int state = 0; state < from; state++) {
                step(levels[state], probabilities[state], -CERTAIN, levels[state + 1]);
            }
            hasThresholds[from] = true;
        }
        return levels;
    }

    private void step(int[] start, float[] probability, float scale, int[] end) {
        for (int path = 0; path < paths; path++) {
            end[path] = start[path] + (int) (scale * probability[path]);
        }
    }
}
