package dev.headroom.quant.dependence;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.factor.Correlation;
import java.util.List;

/**
 * The settings under {@code dependence}.
 *
 * @param priorMonths how many months of common history weigh as much as a pair's prior correlation
 */
public record DependenceSettings(int priorMonths) {
    public static final DependenceSettings DEFAULTS = new DependenceSettings(60);

    public DependenceSettings {
        require(priorMonths >= 1, "dependence.priorMonths is %d; it must be 1 or more", priorMonths);
    }

    List<Correlation> given() {
        return List.of();
    }
}
