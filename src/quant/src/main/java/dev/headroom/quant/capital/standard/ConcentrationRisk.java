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
    private static final int UNRATED_STEP = 5;

    /** An issuer's covered bonds are an exposure of their own. */
    private record Name(String issuer, Exposure exposure) {}

    private ConcentrationRisk() {}

    static double charge(List<StandardHolding> holdings) {
        Map<Name, List<StandardHolding>> names =
                new TreeMap<>(Comparator.comparing(Name::issuer).thenComparing(Name::exposure));
        double assets = 0;
        for (StandardHolding holding : holdings) {
            assets += Math.max(holding.value(), 0);
            if (holding.exposure() != Exposure.EXEMPT) {
                names.computeIfAbsent(new Name(holding.issuer(), holding.exposure()), name -> new ArrayList<>())
                        .add(holding);
            }
        }
        double squares = 0;
        for (Map.Entry<Name, List<StandardHolding>> name : names.entrySet()) {
            double charge = charge(name.getKey().exposure(), name.getValue(), assets);
            squares += charge * charge;
        }
        return Math.sqrt(squares);
    }

    private static double charge(Exposure kind, List<StandardHolding> holdings, double assets) {
        double net = 0;
        double held = 0;
        double weightedSteps = 0;
        for (StandardHolding holding : holdings) {
            net += holding.value();
            held += Math.max(holding.value(), 0);
            weightedSteps += Math.max(holding.value(), 0) * (holding.isUnrated() ? UNRATED_STEP : holding.step());
        }
        if (net <= 0) {
            return 0;
        }
        // The margin keeps the mean of equal steps from being rounded up to the next.
        int step = (int) Math.ceil(weightedSteps / held - 1e-9);
        double threshold = kind == Exposure.COVERED ? COVERED_THRESHOLD : THRESHOLDS[step];
        double factor = kind == Exposure.OTHER_GOVERNMENT ? GOVERNMENT_FACTORS[step] : FACTORS[step];
        return factor * Math.max(net - threshold * assets, 0);
    }
}
