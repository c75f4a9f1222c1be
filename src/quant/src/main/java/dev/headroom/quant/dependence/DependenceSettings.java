package dev.headroom.quant.dependence;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.factor.Correlation;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The settings under {@code dependence}.
 *
 * @param priorMonths how many months of common history weigh as much as a pair's prior correlation
 * @param correlations those that replace the estimates
 */
public record DependenceSettings(int priorMonths, List<Pair> correlations) {
    public static final DependenceSettings DEFAULTS = new DependenceSettings(60, List.of());

    /** The correlation of two factors. */
    public record Pair(List<FactorId> between, double value) {}

    public DependenceSettings {
        require(priorMonths >= 1, "dependence.priorMonths is %d; it must be 1 or more", priorMonths);
        correlations = List.copyOf(correlations);
        Set<Set<FactorId>> seen = new HashSet<>();
        for (Pair pair : correlations) {
            Set<FactorId> factors = new HashSet<>(pair.between());
            require(
                    factors.size() == 2 && pair.between().size() == 2,
                    "dependence.correlations: between is %s; it must name two different factors",
                    pair.between());
            require(
                    Math.abs(pair.value()) <= 1,
                    "dependence.correlations: the value for %s is %s; it must be from -1 to 1",
                    pair.between(),
                    pair.value());
            require(seen.add(factors), "dependence.correlations names %s twice; keep one", pair.between());
            factors.forEach(FactorModel::of);
        }
    }

    List<Correlation> given() {
        return correlations.stream()
                .map(pair ->
                        new Correlation(pair.between().get(0), pair.between().get(1), pair.value()))
                .toList();
    }
}
