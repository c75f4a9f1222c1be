package dev.headroom.quant.capital.standard;

import dev.headroom.quant.portfolio.Exposure;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The spread charge of articles 176 and 180: each holding's value times a stress by credit quality and duration. */
final class SpreadRisk {
    /** Steps 5 and 6 share a column. */
    private static final int LAST_STEP = 5;

    private static final int FIRST_CHARGED_GOVERNMENT_STEP = 2;

    /** Article 180(4) and (8): an unrated bank counts as an insurer with a solvency ratio of 100%, between steps 3 and 4. */
    private static final double BANK_SHARE_OF_STEP_4 = 22.0 / 27;

    private final RuleBook rules;
    private final ShockTable corporate;

    SpreadRisk(RuleBook rules) {
        this.rules = rules;
        corporate = RegulationTables.SPREAD.or(rules.settings().spread());
    }

    /** A short position offsets only the same issuer's long ones. */
    double charge(List<StandardHolding> holdings) {
        Map<String, Double> byIssuer = new TreeMap<>();
        for (StandardHolding holding : holdings) {
            if (holding.isChargedDebt(rules) && holding.exposure() != Exposure.EXEMPT) {
                double stress = stress(holding, holding.priced().instrument().modifiedDuration());
                byIssuer.merge(holding.priced().issuer(), holding.value() * stress, Double::sum);
            }
        }
        return byIssuer.values().stream().mapToDouble(loss -> Math.max(loss, 0)).sum();
    }

    double stress(StandardHolding holding, double modifiedDuration) {
        double duration = Math.max(modifiedDuration, 1);
        int step = Math.min(holding.step(), LAST_STEP);
        double stress = switch (holding.exposure()) {
            case EXEMPT -> 0;
            case BANK ->
                (1 - BANK_SHARE_OF_STEP_4) * corporate.stress(duration, 3)
                        + BANK_SHARE_OF_STEP_4 * corporate.stress(duration, 4);
            case COVERED -> RegulationTables.COVERED.stress(duration, step);
            case OTHER_GOVERNMENT ->
                step < FIRST_CHARGED_GOVERNMENT_STEP
                        ? 0
                        : RegulationTables.OTHER_GOVERNMENT.stress(duration, step - FIRST_CHARGED_GOVERNMENT_STEP);
            default ->
                holding.isUnrated() ? RegulationTables.UNRATED.stress(duration, 0) : corporate.stress(duration, step);
        };
        return Math.min(stress, 1);
    }
}
