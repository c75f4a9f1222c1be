package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.RandomStreams;
import dev.headroom.quant.pricing.PricedPosition;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.PermutationSampler;

/**
 * The two independent standard normal numbers that an issuer or a sector has in each scenario: one for its asset return and
 * one for its spread. They are keyed by the seed, its name and the scenario's number. One thread's working space.
 *
 * <p>Drawing them afresh would cost more than the rest of the revaluation. Instead there are two fixed shuffles of the
 * normal law's quantiles, and a name reads each from an offset that its key and the block give. The numbers are the sum and
 * the difference of the two, over √2, so they reach beyond five deviations and two names' are uncorrelated.
 */
public final class OwnShocks {
    /** Turns the sum or the difference of the two arrays into a standard normal number. */
    static final float SCALE = (float) Math.sqrt(0.5);

    private static final int BITS = 13;
    private static final int SIZE = 1 << BITS;
    private static final long STRIDE = 0x9e3779b97f4a7c15L;
    private static final float[] FIRST = shuffle(0);
    private static final float[] SECOND = shuffle(1);

    final float[] first;
    final float[] second;

    OwnShocks(int paths) {
        first = new float[paths];
        second = new float[paths];
    }

    public static long ofIssuer(long seed, String issuer) {
        return RandomStreams.key(seed, "migration of " + issuer, 0);
    }

    public static long ofSector(long seed, String sector) {
        return RandomStreams.key(seed, "sector " + PricedPosition.issuerKey(sector), 0);
    }

    /** A name's number for its asset return in one scenario. */
    public static double forAssets(long key, int scenario) {
        return SCALE * (FIRST[place(key, scenario, 0)] + SECOND[place(key, scenario, BITS)]);
    }

    /** A name's number for its spread in one scenario. */
    public static double forSpread(long key, int scenario) {
        return SCALE * (FIRST[place(key, scenario, 0)] - SECOND[place(key, scenario, BITS)]);
    }

    /** Whether some scenarios are the start of a block, in order. */
    static boolean isRun(int[] scenarios) {
        return scenarios.length > 0
                && scenarios.length <= Drivers.PATHS
                && scenarios[0] % Drivers.PATHS == 0
                && IntStream.range(0, scenarios.length).allMatch(path -> scenarios[path] == scenarios[0] + path);
    }

    void draw(long key, int[] scenarios, boolean isRun) {
        if (isRun) {
            System.arraycopy(FIRST, place(key, scenarios[0], 0), first, 0, first.length);
            System.arraycopy(SECOND, place(key, scenarios[0], BITS), second, 0, second.length);
            return;
        }
        for (int path = 0; path < first.length; path++) {
            first[path] = FIRST[place(key, scenarios[path], 0)];
            second[path] = SECOND[place(key, scenarios[path], BITS)];
        }
    }

    /** Gives this share of both numbers' variance to others. */
    void blend(OwnShocks others, double share) {
        Floats.scale((float) Math.sqrt(1 - share), first, first);
        Floats.addScaled((float) Math.sqrt(share), others.first, first);
        Floats.scale((float) Math.sqrt(1 - share), second, second);
        Floats.addScaled((float) Math.sqrt(share), others.second, second);
    }

    private static int place(long key, int scenario, int shift) {
        long bits = RandomStreams.mix(key + STRIDE * (scenario / Drivers.PATHS + 1L));
        return ((int) (bits >>> shift) & (SIZE - 1)) + scenario % Drivers.PATHS;
    }

    /** The quantiles in random order, and the first block's worth again, so that a read can run past the end. */
    private static float[] shuffle(int which) {
        int[] order = PermutationSampler.natural(SIZE);
        PermutationSampler.shuffle(RandomStreams.of(0, "own shocks", which), order);
        float[] values = new float[SIZE + Drivers.PATHS];
        for (int i = 0; i < values.length; i++) {
            values[i] = RatingLimits.quantile((order[i % SIZE] + 0.5) / SIZE);
        }
        return values;
    }
}
