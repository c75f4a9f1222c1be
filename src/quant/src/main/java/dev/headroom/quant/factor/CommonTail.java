package dev.headroom.quant.factor;

import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.Normals;
import dev.headroom.quant.numerics.RandomStreams;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * One block's volatility multipliers, which all factors of a run share for a year.
 *
 * <pre>multiplier = min(√((ν − 2) / χ²(ν)), 4),   ν = 5</pre>
 *
 * <p>A normal shock times the multiplier is Student-t with the same variance. Factors that share it are wild in the same
 * scenarios, whatever their correlation. It is bounded, or a lognormal level would have no mean.
 */
public final class CommonTail {
    public static final int DEGREES = 5;
    public static final double LARGEST_MULTIPLIER = 4;

    private CommonTail() {}

    /** The multipliers of one block and year, by path. */
    public static float[] multipliers(long seed, String purpose, int block) {
        UniformRandomProvider random = RandomStreams.of(seed, "tail of " + purpose, block);
        float[] draws = new float[Drivers.PATHS];
        float[] chiSquares = new float[Drivers.PATHS];
        for (int degree = 0; degree < DEGREES; degree++) {
            Normals.fill(random, draws);
            Floats.multiply(draws, draws, draws);
            Floats.addScaled(1, draws, chiSquares);
        }
        for (int path = 0; path < draws.length; path++) {
            draws[path] = (float) Math.min(Math.sqrt((DEGREES - 2.0) / chiSquares[path]), LARGEST_MULTIPLIER);
        }
        return draws;
    }
}
