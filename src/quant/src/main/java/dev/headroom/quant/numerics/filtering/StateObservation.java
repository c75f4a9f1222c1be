package dev.headroom.quant.numerics.filtering;

/** What one date's data say about the hidden state. */
public interface StateObservation {
    /** The log-likelihood's derivative in the state, and the Gauss-Newton value of minus its second derivative. */
    record Slope(double gradient, double precision) {}

    double logLikelihood(double state);

    Slope slope(double state);
}
