package dev.headroom.quant.filtering;

/**
 * The law of the hidden state given the observations so far, as weighted points.
 *
 * @param states in rising order
 * @param weights which sum to one
 */
@SuppressWarnings("ArrayRecordComponent") // Read in place by the filters.
public record Belief(double[] states, double[] weights) {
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
