package dev.headroom.quant.numerics.filtering;

/**
 * A law for the hidden state before an observation: a scale times a non-central chi-square with the process's degrees
 * of freedom. The family holds the stationary law and every transition, and the process maps it to itself.
 */
record Prediction(double degrees, double scale, double nonCentrality) {
    static Prediction stationary(CirProcess process) {
        return new Prediction(process.degrees(), process.scale(Double.POSITIVE_INFINITY), 0);
    }

    /** The law, some years on, of a state that has this mean and variance now. */
    static Prediction after(CirProcess process, double mean, double variance, double years) {
        double degrees = process.degrees();
        double decay = process.decay(years);
        double nextMean = process.expected(mean, years);
        double nextVariance = process.variance(mean, years) + variance * decay * decay;
        // Solves mean = c (ν + δ) and variance = 2c² (ν + 2δ); no member is wider than the central one.
        double discriminant = nextMean * nextMean - degrees * nextVariance / 2;
        double scale =
                discriminant > 0 ? nextVariance / (2 * (nextMean + Math.sqrt(discriminant))) : nextMean / degrees;
        return new Prediction(degrees, scale, Math.max(0, nextMean / scale - degrees));
    }

    double mean() {
        return scale * (degrees + nonCentrality);
    }
}
