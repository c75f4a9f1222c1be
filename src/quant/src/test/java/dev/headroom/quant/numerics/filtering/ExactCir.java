package dev.headroom.quant.numerics.filtering;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Exact CIR transitions as a Poisson mixture of gamma laws, from the textbook formulas. */
public final class ExactCir {
    private ExactCir() {}

    public static double next(CirProcess process, double start, double years, UniformRandomProvider random) {
        double variance = process.volatility() * process.volatility();
        double decay = Math.exp(-process.speed() * years);
        double rate = 2 * process.speed() / (variance * (1 - decay));
        int count = start > 0 ? PoissonSampler.of(random, rate * start * decay).sample() : 0;
        double shape = 2 * process.speed() * process.mean() / variance + count;
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1 / rate)
                .sample();
    }
}
