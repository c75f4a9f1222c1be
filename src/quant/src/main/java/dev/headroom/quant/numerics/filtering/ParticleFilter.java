package dev.headroom.quant.numerics.filtering;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A marginal particle filter (Klaas, de Freitas and Doucet, 2005) that proposes from the observation.
 *
 * <pre>weight(λ) = p(y | λ) mean over ancestors λ' of p(λ | λ') / proposal(λ)</pre>
 *
 * <p>The proposal is the observation's likelihood times an approximate prediction, so a sharp likelihood wastes no
 * particle. Draws are stratified, and each particle is weighed against a systematic sample of the resampled ancestors
 * rather than all of them, which keeps the weight unbiased and the cost linear.
 */
public final class ParticleFilter extends CirFilter {
    private static final int PARTICLES = 256;

    private static final int ANCESTORS = 8;
    private static final double STEP = 0.25;
    private static final double DEPTH = 16;

    public ParticleFilter(CirProcess process) {
        super(process);
    }

    @Override
    Update weigh(
            Lattice lattice,
            Belief before,
            Transition transition,
            StateObservation observation,
            UniformRandomProvider random) {
        double[] ancestors = resample(before, random.nextDouble());
        Lattice.Nodes proposal = lattice.nodes(STEP, DEPTH);
        double[] masses = proposal.masses();
        double[] states = new double[PARTICLES];
        double[] logWeights = new double[PARTICLES];
        double[] moves = new double[ANCESTORS];
        int stride = PARTICLES / ANCESTORS;
        int rotation = random.nextInt(stride);
        int cell = 0;
        double below = 0;
        for (int i = 0; i < PARTICLES; i++) {
            double level = (i + random.nextDouble()) / PARTICLES;
            while (cell + 1 < masses.length && below + masses[cell] <= level) {
                below += masses[cell++];
            }
            double within = Math.min(1, (level - below) / masses[cell]) - 0.5;
            // The lowest node stands for all the tail below it, so its particles stay on it.
            double position = proposal.position(cell) + (cell == 0 ? 0 : within * STEP);
            states[i] = lattice.state(position);
            // A step coprime to the stride, so that neighbouring particles meet different ancestors.
            int offset = (rotation + 13 * i) % stride;
            for (int k = 0; k < ANCESTORS; k++) {
                moves[k] = transition.logDensity(ancestors[offset + k * stride], states[i]);
            }
            double length = lattice.measure(position, states[i], STEP, cell == 0);
            logWeights[i] = observation.logLikelihood(states[i])
                    + logSum(moves)
                    + Math.log(length / (masses[cell] * ANCESTORS * PARTICLES));
        }
        return normalised(states, logWeights);
    }

    /** Systematic resampling, which keeps the order. */
    private static double[] resample(Belief belief, double offset) {
        double[] weights = belief.weights();
        double[] drawn = new double[PARTICLES];
        int source = 0;
        double reached = weights[0];
        for (int i = 0; i < PARTICLES; i++) {
            while (source + 1 < weights.length && reached < (i + offset) / PARTICLES) {
                reached += weights[++source];
            }
            drawn[i] = belief.states()[source];
        }
        return drawn;
    }
}
