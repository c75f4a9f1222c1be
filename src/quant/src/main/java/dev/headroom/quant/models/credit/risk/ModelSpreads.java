package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.CreditDynamics;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The credit model's spreads today, by cubic interpolation in the square root of the maturity.
 *
 * <p>A portfolio pays on thousands of different days, and asking the model about each would cost more than its run.
 */
final class ModelSpreads {
    /** The distance between nodes, in square roots of a year. */
    private static final double STEP = 1.0 / 16;

    private final CreditDynamics model;
    private final Map<Integer, double[]> nodes = new ConcurrentHashMap<>();

    ModelSpreads(CreditDynamics model) {
        this.model = model;
    }

    /** The spread of each rating of the scale. */
    double[] at(double years) {
        double place = Math.sqrt(years) / STEP;
        int first = Math.max((int) place - 1, 1);
        double x = place - first;
        double[] weights = {
            -(x - 1) * (x - 2) * (x - 3) / 6,
            x * (x - 2) * (x - 3) / 2,
            -x * (x - 1) * (x - 3) / 2,
            x * (x - 1) * (x - 2) / 6
        };
        double[] spreads = new double[Rating.SCALE.size()];
        for (int i = 0; i < weights.length; i++) {
            double[] node = nodes.computeIfAbsent(first + i, this::node);
            for (int rating = 0; rating < spreads.length; rating++) {
                spreads[rating] += weights[i] * node[rating];
            }
        }
        return spreads;
    }

    private double[] node(int index) {
        double years = index * STEP * index * STEP;
        return Rating.SCALE.stream()
                .mapToDouble(rating -> model.spread(rating, years))
                .toArray();
    }
}
