package dev.headroom.quant.numerics.filtering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headroom.quant.numerics.RandomStreams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The filters against a blind particle filter with exact draws, which is slow but has nothing in common with them. */
class CirFilterTest {
    private static final int DATES = 24;
    private static final int BLIND_PARTICLES = 20_000;
    private static final double GAP = 1.0 / 12;

    private record Reading(double value, double noise) implements StateObservation {
        @Override
        public double logLikelihood(double state) {
            return -Math.pow((value - state) / noise, 2) / 2;
        }

        @Override
        public Slope slope(double state) {
            return new Slope((value - state) / (noise * noise), 1 / (noise * noise));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.8, 3, 1.2, 0.5", "0.1, 0.042, 0.3, 0.02", "0.5, 1, 2, 0.4"})
    void everyFilterAgreesWithABlindOneWithOrWithoutTheFellerCondition(
            double speed, double mean, double volatility, double noise) {
        CirProcess process = new CirProcess(speed, mean, volatility);
        UniformRandomProvider random = RandomStreams.of(1, "readings", 0);
        List<Reading> readings = new ArrayList<>();
        double state = mean;
        for (int date = 0; date < DATES; date++) {
            state = ExactCir.next(process, state, GAP, random);
            readings.add(new Reading(
                    state
                            + noise
                                    * ZigguratSampler.NormalizedGaussian.of(random)
                                            .sample(),
                    noise));
        }
        MomentFilter.Pass blind = blind(process, readings, random);

        for (CirFilter filter : List.of(new ParticleFilter(process), new GridFilter(process))) {
            Belief belief = null;
            double logLikelihood = 0;
            for (int date = 0; date < DATES; date++) {
                CirFilter.Update update = filter.update(belief, GAP, readings.get(date), random);
                belief = update.belief();
                logLikelihood += update.logEvidence();
                assertThat(belief.mean()).isCloseTo(blind.means()[date], within(0.1 * noise));
            }
            assertThat(logLikelihood).isCloseTo(blind.logLikelihood(), within(0.3));
        }
        double[] gaps = new double[DATES];
        Arrays.fill(gaps, GAP);
        assertThat(MomentFilter.run(process, readings, gaps).logLikelihood())
                .isCloseTo(blind.logLikelihood(), within(0.3));
    }

    private static MomentFilter.Pass blind(CirProcess process, List<Reading> readings, UniformRandomProvider random) {
        GammaDistribution stationary =
                GammaDistribution.of(process.degrees() / 2, 2 * process.mean() / process.degrees());
        double[] particles =
                stationary.createSampler(random).samples(BLIND_PARTICLES).toArray();
        double[] means = new double[DATES];
        double logLikelihood = 0;
        for (int date = 0; date < DATES; date++) {
            double[] reached = new double[BLIND_PARTICLES];
            double total = 0;
            for (int i = 0; i < BLIND_PARTICLES; i++) {
                double weight = Math.exp(readings.get(date).logLikelihood(particles[i]));
                total += weight;
                reached[i] = total;
                means[date] += weight * particles[i];
            }
            means[date] /= total;
            logLikelihood += Math.log(total / BLIND_PARTICLES);
            double[] next = new double[BLIND_PARTICLES];
            for (int i = 0, source = 0; i < BLIND_PARTICLES; i++) {
                while (reached[source] < total * (i + 0.5) / BLIND_PARTICLES) {
                    source++;
                }
                next[i] = ExactCir.next(process, particles[source], GAP, random);
            }
            particles = next;
        }
        return new MomentFilter.Pass(logLikelihood, means);
    }
}
