package dev.headroom.quant.models.levels;

import dev.headroom.quant.factor.CommonTail;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The distribution of a standard normal number times the {@link CommonTail} multiplier m: Student-t, but for m's bound.
 *
 * <pre>F(x) = E Φ(x / m),   m = min(√(ν − 2) / u, 4),   u with a density in proportion to u^(ν − 1) exp(−u² / 2)</pre>
 */
final class TailedNormal {
    /** The trapezoid rule in u, which at this step is right to about 1e-7. */
    private static final double STEP = 0.05;

    private static final int NODES = 160;
    private static final double[] MULTIPLIERS = new double[NODES];
    private static final double[] WEIGHTS = new double[NODES];
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final Map<Double, Double> QUANTILES = new ConcurrentHashMap<>();

    static {
        for (int i = 0; i < NODES; i++) {
            double u = (i + 1) * STEP;
            MULTIPLIERS[i] = Math.min(Math.sqrt(CommonTail.DEGREES - 2.0) / u, CommonTail.LARGEST_MULTIPLIER);
            WEIGHTS[i] = Math.pow(u, CommonTail.DEGREES - 1.0) * Math.exp(-u * u / 2);
        }
        double total = Arrays.stream(WEIGHTS).sum();
        Arrays.setAll(WEIGHTS, i -> WEIGHTS[i] / total);
    }

    private TailedNormal() {}

    /** E |m z|. */
    static double meanAbsolute() {
        return Math.sqrt(2 / Math.PI)
                * IntStream.range(0, NODES)
                        .mapToDouble(i -> WEIGHTS[i] * MULTIPLIERS[i])
                        .sum();
    }

    static double probability(double x) {
        double sum = 0;
        for (int i = 0; i < NODES; i++) {
            sum += WEIGHTS[i] * NORMAL.cumulativeProbability(x / MULTIPLIERS[i]);
        }
        return sum;
    }

    static double quantile(double probability) {
        double reach = 8 * CommonTail.LARGEST_MULTIPLIER;
        return QUANTILES.computeIfAbsent(
                probability, p -> new BrentSolver(1e-10).solve(200, x -> probability(x) - p, -reach, reach));
    }
}
