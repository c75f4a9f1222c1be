package dev.headroom.quant.numerics.filtering;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * One step of Bayes's recursion for a hidden CIR state, with the exact transition density. Holds no state.
 *
 * <pre>p(λ | y₁..yₙ) ∝ p(yₙ | λ) ∫ p(λ | λ') p(λ' | y₁..yₙ₋₁) dλ'</pre>
 *
 * <p>An observation that the transition all but rules out is a jump: the filter starts again from the stationary law,
 * and so follows it at once.
 */
public abstract sealed class CirFilter permits ParticleFilter, GridFilter {
    /** The log-probability of a jump between two dates, that of a move of about eight deviations. */
    private static final double LOG_JUMP = -32;

    private static final double COARSE_STEP = 1;
    private static final double COARSE_DEPTH = 8;

    final CirProcess process;
    private final NonCentralChiSquare law;

    /** A posterior, and the log-density of its observation given the earlier ones. */
    public record Update(Belief belief, double logEvidence, boolean jumped) {}

    /** The exact density of a move over one gap. */
    final class Transition {
        private final double scale;
        private final double logScale;
        private final double decay;

        private Transition(double years) {
            scale = process.scale(years);
            logScale = Math.log(scale);
            decay = process.decay(years);
        }

        double logDensity(double from, double to) {
            return law.logDensity(to / scale, from * decay / scale) - logScale;
        }
    }

    CirFilter(CirProcess process) {
        this.process = process;
        law = new NonCentralChiSquare(process.degrees());
    }

    /**
     * Takes in one observation.
     *
     * @param belief after the previous observation, or null for the first, whose prior is the stationary law
     * @param years since the previous observation; positive
     */
    public final Update update(
            @Nullable Belief belief, double years, StateObservation observation, UniformRandomProvider random) {
        Lattice afresh = new Lattice(law, Prediction.stationary(process), observation);
        if (belief != null) {
            Prediction prediction = Prediction.after(process, belief.mean(), belief.variance(), years);
            Lattice onward = new Lattice(law, prediction, observation);
            if (evidence(onward) >= evidence(afresh) + LOG_JUMP) {
                return weigh(onward, belief, new Transition(years), observation, random);
            }
        }
        // After an infinite time the transition is the stationary law, whatever the start.
        Belief anywhere = new Belief(new double[] {0}, new double[] {1});
        Update update = weigh(afresh, anywhere, new Transition(Double.POSITIVE_INFINITY), observation, random);
        return belief == null ? update : new Update(update.belief(), update.logEvidence() + LOG_JUMP, true);
    }

    /** Places points where the lattice shows the posterior to be, and gives them their exact weights. */
    abstract Update weigh(
            Lattice lattice,
            Belief before,
            Transition transition,
            StateObservation observation,
            UniformRandomProvider random);

    /** The update whose weights, before normalising, have these logarithms. */
    static Update normalised(double[] states, double[] logWeights) {
        double evidence = logSum(logWeights);
        double[] weights = new double[states.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.exp(logWeights[i] - evidence);
        }
        return new Update(new Belief(states, weights), evidence, false);
    }

    /** The logarithm of a sum, from the logarithms of its terms. */
    static double logSum(double[] logs) {
        double peak = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            peak = Math.max(peak, log);
        }
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - peak);
        }
        return peak + Math.log(sum);
    }

    private static double evidence(Lattice lattice) {
        return lattice.nodes(COARSE_STEP, COARSE_DEPTH).logEvidence();
    }
}
