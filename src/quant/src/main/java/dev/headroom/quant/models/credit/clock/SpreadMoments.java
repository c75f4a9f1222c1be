package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.models.credit.Spectrum;
import dev.headroom.quant.numerics.filtering.Belief;
import java.util.Arrays;

/** Ahlin's four targets: a spread today, and the mean, deviation and skewness of its distribution. */
record SpreadMoments(double today, double mean, double deviation, double skewness) {
    /** Those of a history, whose last value is today's. */
    static SpreadMoments observed(double[] spreads) {
        double[] weights = new double[spreads.length];
        Arrays.fill(weights, 1.0 / spreads.length);
        return weighted(spreads[spreads.length - 1], spreads, weights);
    }

    /** Those of the model's spread one year on, by quadrature. */
    static SpreadMoments inOneYear(
            Spectrum spectrum, ClockParameters parameters, double intensity, SpreadSeries series) {
        TenorPricer pricer = new TenorPricer(spectrum, parameters, series.tenor());
        int rating = series.rating().index();
        Belief law = Belief.after(parameters.process(), intensity, 1);
        double[] spreads = Arrays.stream(law.states())
                .map(state -> pricer.at(state).spread(rating))
                .toArray();
        return weighted(pricer.at(intensity).spread(rating), spreads, law.weights());
    }

    private static SpreadMoments weighted(double today, double[] spreads, double[] weights) {
        double mean = 0;
        for (int i = 0; i < spreads.length; i++) {
            mean += weights[i] * spreads[i];
        }
        double second = 0;
        double third = 0;
        for (int i = 0; i < spreads.length; i++) {
            double distance = spreads[i] - mean;
            second += weights[i] * distance * distance;
            third += weights[i] * distance * distance * distance;
        }
        return new SpreadMoments(today, mean, Math.sqrt(second), second > 0 ? third / Math.pow(second, 1.5) : 0);
    }
}
