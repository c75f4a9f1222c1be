package dev.headroom.quant.market.curve;

import java.util.Arrays;
import java.util.Objects;

/**
 * {@link SmithWilson} beyond the last liquid point L, without a linear system for each curve.
 *
 * <pre>
 * P(L + h) = P(L) exp(-w h) (1 + g (1 - exp(-α h)) / α),   g = w - f(L)
 * </pre>
 *
 * <p>The forward rate f(L) is a weighted sum of the liquid discount factors, and the weights are tabulated by α. Unless
 * α is set, each curve gets its own by EIOPA's rule, as today's curve does.
 */
final class SmithWilsonContinuation implements Continuation {
    private static final double ALPHA_STEP = 0.02;
    private static final double ALPHA_PRECISION = 1e-5;
    private static final int MOST_ITERATIONS = 30;

    /** Under a set α that is too low for a scenario, the bracket above would fall below zero. It stops here. */
    private static final double LOWEST_LEVEL = 0.01;

    private final double[] liquid;
    private final double[] far;
    private final double lastLiquid;
    private final double ultimate;
    private final double lowestAlpha;

    /** By α and liquid tenor; one row if α is set. */
    private final double[][] slopeWeights;

    SmithWilsonContinuation(CurveSettings settings, double[] liquid, double[] far) {
        this.liquid = liquid;
        this.far = far;
        lastLiquid = liquid[liquid.length - 1];
        ultimate = Math.log1p(settings.ufr());
        lowestAlpha = Objects.requireNonNullElse(settings.alpha(), SmithWilson.LOWEST_ALPHA);
        int rows = settings.alpha() == null ? (int) (SmithWilson.HIGHEST_ALPHA / ALPHA_STEP) : 1;
        slopeWeights = new double[rows][];
        Arrays.setAll(slopeWeights, row -> SmithWilson.slopeWeights(liquid, lowestAlpha + row * ALPHA_STEP));
    }

    @Override
    public void extend(double[] liquidYields, double[] farYields) {
        double[] excess = new double[liquid.length];
        Arrays.setAll(excess, i -> Math.exp(ultimate * liquid[i] - liquidYields[i]) - 1);
        double alpha = slopeWeights.length == 1 ? lowestAlpha : convergingAlpha(excess);
        double gap = gap(excess, alpha);
        for (int k = 0; k < far.length; k++) {
            double beyond = far[k] - lastLiquid;
            farYields[k] = liquidYields[liquid.length - 1] + ultimate * beyond - Math.log(level(gap, alpha, beyond));
        }
    }

    /** Iterates α = ln(|g| / (1 bp × level)) / h, at which the forward rate h years on is 1 bp from the ultimate one. */
    private double convergingAlpha(double[] excess) {
        double beyond = SmithWilson.convergencePoint(lastLiquid) - lastLiquid;
        double alpha = 2 * lowestAlpha;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double gap = gap(excess, alpha);
            double miss = Math.abs(gap) / (SmithWilson.TOLERATED_GAP * level(gap, alpha, beyond));
            double next = Math.min(Math.max(Math.log(miss) / beyond, lowestAlpha), SmithWilson.HIGHEST_ALPHA);
            if (Math.abs(next - alpha) < ALPHA_PRECISION) {
                return next;
            }
            alpha = next;
        }
        return alpha;
    }

    private double gap(double[] excess, double alpha) {
        double place = (alpha - lowestAlpha) / ALPHA_STEP;
        double[] below = slopeWeights[(int) place];
        double[] above = slopeWeights[Math.min((int) place + 1, slopeWeights.length - 1)];
        double share = place - (int) place;
        double slope = 0;
        for (int i = 0; i < excess.length; i++) {
            slope += (below[i] + share * (above[i] - below[i])) * excess[i];
        }
        return slope / Math.max(1 + excess[excess.length - 1], Double.MIN_NORMAL);
    }

    private static double level(double gap, double alpha, double beyond) {
        return Math.max(1 + gap * (1 - Math.exp(-alpha * beyond)) / alpha, LOWEST_LEVEL);
    }
}
