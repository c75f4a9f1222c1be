package dev.headroom.quant.numerics.filtering;

/**
 * The law of the hidden state given the observations so far, as weighted points.
 *
 * @param states in rising order
 * @param weights which sum to one
 */
@SuppressWarnings("ArrayRecordComponent") // Read in place by the filters.
public record Belief(double[] states, double[] weights) {
    private static final double STEP = 0.25;
    private static final double DEPTH = 25;

    private static final StateObservation NOTHING = new StateObservation() {
        @Override
        public double logLikelihood(double state) {
            return 0;
        }

        @Override
        public Slope slope(double state) {
            return new Slope(0, 0);
        }
    };

    /** The exact law some years after a known state, as a quadrature rule. */
    public static Belief after(CirProcess process, double start, double years) {
        Prediction prediction = Prediction.after(process, start, 0, years);
        Lattice.Nodes nodes =
                new Lattice(new NonCentralChiSquare(process.degrees()), prediction, NOTHING).nodes(STEP, DEPTH);
        return new Belief(nodes.states(), nodes.masses());
    }

    public double mean() {
        double sum = 0;
        for (int i = 0; i < states.length; i++) {
            sum += weights[i] * states[i];
        }
        return sum;
    }

    public double variance() {
        double mean = mean();
        double sum = 0;
        for (int i = 0; i < states.length; i++) {
            sum += weights[i] * (states[i] - mean) * (states[i] - mean);
        }
        return sum;
    }

    /** Kish's effective number of points, 1 / Σ weight². */
    public double effectiveSampleSize() {
        double sum = 0;
        for (double weight : weights) {
            sum += weight * weight;
        }
        return 1 / sum;
    }
}
