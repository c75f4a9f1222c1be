package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.numerics.RandomStreams;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Replaces x by {@code scale} times a non-central chi-square with non-centrality δ = {@code gain} × x, exactly, for any
 * positive degrees of freedom ν.
 *
 * <p>That law is χ²(ν) plus a χ²(2) for each arrival of a Poisson process of rate ½ before δ. If the first arrival E
 * comes before δ, it and the later ones add up to (Z + √(δ - E))² + Y², with Z and Y standard normal. Z is the lead
 * shock.
 */
record ChiSquareTransition(double degrees, double scale, double gain) implements FactorProcess.Transition {
    @Override
    public void apply(double[][] factors, float[] lead, UniformRandomProvider random) {
        PathStream stream = new PathStream();
        ContinuousSampler arrival = ZigguratSampler.Exponential.of(stream, 2);
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(stream);
        ContinuousSampler central = AhrensDieterMarsagliaTsangGammaSampler.of(stream, degrees / 2, 2);
        double[] factor = factors[0];
        for (int path = 0; path < factor.length; path++) {
            stream.counter = random.nextLong();
            double left = gain * factor[path] - arrival.sample();
            double other = normal.sample();
            double sum = central.sample();
            if (left > 0) {
                double shifted = Math.sqrt(left) + lead[path];
                sum += shifted * shifted + other * other;
            }
            factor[path] = scale * sum;
        }
    }

    /** A stream for each path, so that a rejection in one path's gamma draw leaves all other paths as they were. */
    private static final class PathStream implements UniformRandomProvider {
        private static final long ODD_INCREMENT = 0xda942042e4dd58b5L;

        private long counter;

        @Override
        public long nextLong() {
            counter += ODD_INCREMENT;
            return RandomStreams.mix(counter);
        }
    }
}
