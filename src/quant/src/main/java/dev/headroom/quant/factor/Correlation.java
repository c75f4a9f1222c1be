package dev.headroom.quant.factor;

import java.util.List;
import java.util.OptionalDouble;

/** The correlation between the lead shocks of two factors. */
public record Correlation(FactorId first, FactorId second, double value) {
    public boolean isBetween(FactorId one, FactorId other) {
        return (first.equals(one) && second.equals(other)) || (first.equals(other) && second.equals(one));
    }

    /** The first of some correlations that is between two factors. */
    public static OptionalDouble find(List<Correlation> correlations, FactorId one, FactorId other) {
        return correlations.stream()
                .filter(pair -> pair.isBetween(one, other))
                .mapToDouble(Correlation::value)
                .findFirst();
    }
}
