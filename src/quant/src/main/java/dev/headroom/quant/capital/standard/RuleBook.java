package dev.headroom.quant.capital.standard;

import dev.headroom.quant.settings.Settings;
import java.util.OptionalDouble;

/** One set of rules, with the figures that settings replace. */
public record RuleBook(Rules rules, StandardFormulaSettings settings) {
    public static RuleBook of(Rules rules, Settings settings) {
        return new RuleBook(rules, settings.section(StandardFormulaSettings.class));
    }

    public boolean isFrom2027() {
        return rules == Rules.FROM_2027;
    }

    /** One of the {@link RegulationFigures}. */
    public double figure(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("The regulation has no figure " + name));
    }

    public OptionalDouble find(String name) {
        String replaced = settings.figures().get(name);
        if (isFrom2027()) {
            replaced = settings.figures2027().getOrDefault(name, replaced);
        }
        return replaced == null
                ? RegulationFigures.builtIn(name, rules)
                : OptionalDouble.of(Double.parseDouble(replaced));
    }
}
