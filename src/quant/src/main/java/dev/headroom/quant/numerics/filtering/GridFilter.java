package dev.headroom.quant.numerics.filtering;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Martino's quadrature filter, (39) and (40), on nodes that follow the posterior instead of a fixed range. It draws no
 * random numbers.
 */
public final class GridFilter extends CirFilter {
    /** The spacing of nodes, in posterior deviations, at its widest and narrowest. */
    private static final double WIDEST = 0.3;

    private static final double NARROWEST = 0.05;

    /** The nodes reach about seven deviations either side. */
    private static final double DEPTH = 25;

    /** The deviation of √λ over one day, the shortest gap, which the nodes must resolve for the next step. */
    private final double dailyMove;

    public GridFilter(CirProcess process) {
        super(process);
        dailyMove = Math.sqrt(process.scale(1 / 365.0));
    }

    @Override
    Update weigh(
            Lattice lattice,
            Belief before,
            Transition transition,
            StateObservation observation,
            UniformRandomProvider random) {
        double step = Math.max(NARROWEST, Math.min(WIDEST, dailyMove / lattice.width()));
        Lattice.Nodes nodes = lattice.nodes(step, DEPTH);
        double[] states = nodes.states();
        double[] logBefore = new double[before.weights().length];
        for (int k = 0; k < logBefore.length; k++) {
            logBefore[k] = Math.log(before.weights()[k]);
        }
        double[] moves = new double[logBefore.length];
        double[] logWeights = new double[states.length];
        for (int j = 0; j < states.length; j++) {
            for (int k = 0; k < moves.length; k++) {
                moves[k] = logBefore[k] + transition.logDensity(before.states()[k], states[j]);
            }
            logWeights[j] = observation.logLikelihood(states[j])
                    + logSum(moves)
                    + Math.log(lattice.measure(nodes.position(j), states[j], step, j == 0));
        }
        return normalised(states, logWeights);
    }
}
