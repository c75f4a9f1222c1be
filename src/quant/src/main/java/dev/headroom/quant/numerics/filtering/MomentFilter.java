package dev.headroom.quant.numerics.filtering;

import java.util.List;

/**
 * The likelihood that estimation maximises: deterministic, smooth in the parameters, and about a microsecond a date.
 *
 * <p>It is Martino's recursion (34) to (37) with one approximation. Each posterior is integrated by quadrature, and
 * then replaced by the {@link Prediction} with the same mean and variance, which is exact when the posterior is a
 * point or stationary.
 */
public final class MomentFilter {
    private static final double STEP = 1;
    private static final double DEPTH = 11;

    /** The log-likelihood of all the observations, and the filtered mean after each. */
    @SuppressWarnings("ArrayRecordComponent") // Read in place.
    public record Pass(double logLikelihood, double[] means) {}

    private MomentFilter() {}

    /**
     * Filters the observations, from the stationary law.
     *
     * @param gaps the years before each observation; the first is not read
     */
    public static Pass run(CirProcess process, List<? extends StateObservation> observations, double[] gaps) {
        NonCentralChiSquare law = new NonCentralChiSquare(process.degrees());
        Prediction prediction = Prediction.stationary(process);
        double sum = 0;
        double[] means = new double[gaps.length];
        for (int i = 0; i < gaps.length; i++) {
            Lattice.Nodes nodes = new Lattice(law, prediction, observations.get(i)).nodes(STEP, DEPTH);
            sum += nodes.logEvidence();
            Belief belief = new Belief(nodes.states(), nodes.masses());
            means[i] = belief.mean();
            if (i + 1 < gaps.length) {
                prediction = Prediction.after(process, means[i], belief.variance(), gaps[i + 1]);
            }
        }
        return new Pass(sum, means);
    }
}
