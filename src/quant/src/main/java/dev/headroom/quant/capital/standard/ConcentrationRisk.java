package dev.headroom.quant.capital.standard;

import dev.headroom.quant.portfolio.Exposure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The concentration charge of articles 182 to 187: sqrt(Σ (g × max(0, exposure - threshold × assets))²). */
final class ConcentrationRisk {
    // By credit quality step.
    private static final double[] THRESHOLDS = {0.03, 0.03, 0.03, 0.015, 0.015, 0.015, 0.015};
    private static final double[] FACTORS = {0.12, 0.12, 0.21, 0.27, 0.73, 0.73, 0.73};
    private static final double[] GOVERNMENT_FACTORS = {0, 0, 0.12, 0.21, 0.27, 0.73, 0.73};

    private static final double COVERED_THRESHOLD = 0.15;
    private static final double PROPERTY_THRESHOLD = 0.10;
    private static final double PROPERTY_FACTOR = 0.12;
    private static final int UNRATED_STEP = 5;

    private enum Table {
        GENERAL,
        COVERED,
        OTHER_GOVERNMENT,
        PROPERTY
    }

    /** An issuer's covered bonds are an exposure of their own, and so is a building. */
    private record Name(String issuer, Table table) {}

    private ConcentrationRisk() {}

    /** Cash and derivatives are in the counterparty module, and so not among the assets here (article 184(2)). */
    static double charge(List<StandardHolding> holdings, RuleBook rules) {
        Map<Name, List<StandardHolding>> names =
                new TreeMap<>(Comparator.comparing(Name::issuer).thenComparing(Name::table));
        double assets = 0;
        for (StandardHolding holding : holdings) {
            boolean owned = holding.kind() == HoldingKind.EQUITY || holding.kind() == HoldingKind.PROPERTY;
            if (owned || holding.isChargedDebt(rules)) {
                assets += Math.max(holding.value(), 0);
                boolean diversified = owned && holding.position().issuer().isBlank();
                if (!diversified && holding.exposure() != Exposure.EXEMPT) {
                    names.computeIfAbsent(
                                    new Name(holding.priced().issuer(), table(holding)), name -> new ArrayList<>())
                            .add(holding);
                }
            }
        }
        double squares = 0;
        for (Map.Entry<Name, List<StandardHolding>> name : names.entrySet()) {
            double charge = charge(name.getKey().table(), name.getValue(), assets, rules);
            squares += charge * charge;
        }
        return Math.sqrt(squares);
    }

    private static Table table(StandardHolding holding) {
        return switch (holding.exposure()) {
            case COVERED -> Table.COVERED;
            case OTHER_GOVERNMENT -> Table.OTHER_GOVERNMENT;
            default -> holding.kind() == HoldingKind.PROPERTY ? Table.PROPERTY : Table.GENERAL;
        };
    }

    private static double step(StandardHolding holding, RuleBook rules) {
        if (holding.exposure() == Exposure.BANK) {
            return rules.figure("concentration.bankStep");
        }
        return holding.isUnrated() ? UNRATED_STEP : holding.step();
    }

    private static double charge(Table table, List<StandardHolding> holdings, double assets, RuleBook rules) {
        double net = 0;
        double held = 0;
        double weightedSteps = 0;
        for (StandardHolding holding : holdings) {
            net += holding.value();
            held += Math.max(holding.value(), 0);
            weightedSteps += Math.max(holding.value(), 0) * step(holding, rules);
        }
        if (net <= 0) {
            return 0;
        } else if (table == Table.PROPERTY) {
            return PROPERTY_FACTOR * Math.max(net - PROPERTY_THRESHOLD * assets, 0);
        }
        // The margin keeps the mean of equal steps from being rounded up to the next.
        int step = (int) Math.ceil(weightedSteps / held - 1e-9);
        double threshold = table == Table.COVERED ? COVERED_THRESHOLD : THRESHOLDS[step];
        double factor = table == Table.OTHER_GOVERNMENT ? GOVERNMENT_FACTORS[step] : FACTORS[step];
        return factor * Math.max(net - threshold * assets, 0);
    }
}
