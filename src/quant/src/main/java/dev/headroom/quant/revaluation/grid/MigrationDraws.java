package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.numerics.RandomStreams;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Finds the paths on which an issuer leaves its rating. It is one thread's working space.
 *
 * <p>An issuer has one uniform number in each scenario, keyed by the seed, its name and the scenario's number. The
 * lowest numbers mean default and the highest the best rating, so bonds of one issuer with different ratings move the
 * same way, each with its own probabilities. Given default, the number also places it uniformly within the horizon.
 */
public final class MigrationDraws {
    private static final int BITS = 30;
    private static final int CERTAIN = 1 << BITS;
    private static final long STRIDE = 0x9e3779b97f4a7c15L;

    private final int paths;
    private final Supplier<CreditDynamics> credit;
    private final int[] salts;
    private final int[] numbers;
    private final int[] leaves;
    private final int[] moved;
    private final int[] destinations;
    private final float[][] probabilities;

    // By rating, state and path: a number below the threshold ends in that state or a worse one.
    private final int[][][] thresholds = new int[CreditStates.DEFAULT][][];
    private final boolean[] hasThresholds = new boolean[CreditStates.DEFAULT];
    private Horizon horizon = Horizon.ONE_YEAR;
    private float[][] factors = new float[0][];
    private int[][] drawn = new int[0][];
    private int count;

    public MigrationDraws(int paths, Supplier<CreditDynamics> credit) {
        this.paths = paths;
        this.credit = credit;
        salts = new int[paths];
        numbers = new int[paths];
        leaves = new int[paths];
        moved = new int[paths + 1];
        destinations = new int[paths];
        probabilities = new float[CreditStates.COUNT][paths];
    }

    public static long key(long seed, String issuer) {
        return RandomStreams.key(seed, "migration of " + issuer, 0);
    }

    /** The issuer's number in a scenario, from 0 to 1. */
    public static double uniform(long key, int scenario) {
        return (double) number((int) key, (int) (key >>> Integer.SIZE), salt(scenario)) / CERTAIN;
    }

    /** Takes the credit factors of some scenarios, and their numbers within the run. */
    public void load(Horizon loadedHorizon, float[][] loadedFactors, int[] scenarios) {
        horizon = loadedHorizon;
        factors = loadedFactors;
        Arrays.fill(hasThresholds, false);
        Arrays.setAll(salts, path -> salt(scenarios[path]));
    }

    /** Draws one issuer's migrations from a rating. They stand until the next draw. */
    public void draw(long key, int from) {
        drawn = thresholds(from);
        fill((int) key, (int) (key >>> Integer.SIZE), salts, numbers);
        mark(numbers, drawn[from + 1], drawn[from], leaves);
        int found = 0;
        for (int path = 0; path < paths; path++) {
            // Without a branch, which the processor could not predict.
            moved[found] = path;
            found += leaves[path];
        }
        count = found;
        for (int i = 0; i < found; i++) {
            destinations[i] = destination(moved[i]);
        }
    }

    /** The number of paths on which the issuer moves. */
    public int count() {
        return count;
    }

    public int path(int move) {
        return moved[move];
    }

    public int state(int move) {
        return destinations[move];
    }

    /** When, in years, a move that is a default happens. */
    double defaultYears(int move) {
        int path = moved[move];
        return horizon.years() * numbers[path] / drawn[CreditStates.DEFAULT][path];
    }

    private static int salt(int scenario) {
        return (int) RandomStreams.mix(STRIDE * (scenario + 1L));
    }

    /** Permutes a scenario's random bits under the two halves of a key, in 32-bit steps that can be vectorised. */
    private static int number(int low, int high, int salt) {
        int bits = (salt ^ low) * 0x9e3779b1;
        bits = ((bits ^ (bits >>> 16)) + high) * 0x85ebca6b;
        return ((bits ^ (bits >>> 13)) * 0xc2b2ae35) >>> (Integer.SIZE - BITS);
    }

    private static void fill(int low, int high, int[] salts, int[] numbers) {
        for (int path = 0; path < numbers.length; path++) {
            numbers[path] = number(low, high, salts[path]);
        }
    }

    /** One where the number lies outside the bounds, from the signs of two differences. */
    private static void mark(int[] numbers, int[] lower, int[] upper, int[] outside) {
        for (int path = 0; path < outside.length; path++) {
            outside[path] = ((numbers[path] - lower[path]) | (upper[path] - 1 - numbers[path])) >>> 31;
        }
    }

    /** Counts the thresholds above the number by signs, since a search would branch unpredictably. */
    private int destination(int path) {
        int number = numbers[path];
        int state = 0;
        for (int worse = 1; worse < CreditStates.COUNT; worse++) {
            state += (number - drawn[worse][path]) >>> 31;
        }
        return state;
    }

    private int[][] thresholds(int from) {
        if (thresholds[from] == null) {
            thresholds[from] = new int[CreditStates.COUNT + 1][paths];
            Arrays.fill(thresholds[from][0], CERTAIN);
        }
        int[][] levels = thresholds[from];
        if (!hasThresholds[from]) {
            credit.get().transitions(horizon, CreditStates.rating(from), factors, probabilities);
            // From both ends inwards, so that rounding falls on the probability of staying.
            for (int state = CreditStates.DEFAULT; state > from; state--) {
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
