package dev.headroom.quant.numerics;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Standard normal draws by the arrayful, by McFarland's (2016) ziggurat. */
public final class Normals {
    private Normals() {}

    public static void fill(UniformRandomProvider random, float[] draws) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        for (int i = 0; i < draws.length; i++) {
            draws[i] = (float) normal.sample();
        }
    }

    /** The standard normal quantile of each probability. */
    public static float[] quantiles(double[] probabilities) {
        float[] quantiles = new float[probabilities.length];
        for (int i = 0; i < quantiles.length; i++) {
            quantiles[i] = (float) (-Math.sqrt(2) * InverseErfc.value(2 * probabilities[i]));
        }
        return quantiles;
    }
}
