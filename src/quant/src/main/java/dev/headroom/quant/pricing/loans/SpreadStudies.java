package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.factor.Drivers.PATHS;

import dev.headroom.quant.Parallel;
import dev.headroom.quant.check.Check;
import dev.headroom.quant.check.CheckSubject;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.numerics.RandomStreams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Parhofer's studies of section 6.3: how the variance of the last period's spread, and its correlation with another
 * name's, depend on the initial spread (figures 13 and 14) and on the range Δf of the free parameters (15 and 16).
 *
 * <p>He prints no numbers, so a variance is set beside that of a lognormal spread whose drift keeps today's value.
 */
public final class SpreadStudies {
    private static final double[] TIMES =
            IntStream.rangeClosed(0, 20).mapToDouble(i -> i / 2.0).toArray();
    private static final double PERIOD = 0.5;
    private static final int LAST = TIMES.length - 2;
    private static final int BLOCKS = 16;
    private static final double RATE = 0.03;
    private static final double USUAL_SPREAD = 0.02;
    private static final double USUAL_RANGE = 0.5;
    private static final double SQUARED_PERCENT = 1e4;

    private SpreadStudies() {}

    public static List<Check> run(CheckSubject subject) {
        return run(subject.settings().seed());
    }

    static List<Check> run(long seed) {
        List<Check> checks = new ArrayList<>();
        for (double spread : new double[] {0.0025, 0.005, 0.01, 0.02}) {
            checks.addAll(study(
                    "Parhofer 6.3.1: the initial spread", "spread " + 100 * spread + "%", spread, USUAL_RANGE, seed));
        }
        for (double range : new double[] {0.15, 0.3, 0.45, 0.6}) {
            checks.addAll(study("Parhofer 6.3.2: the free parameters", "range " + range, USUAL_SPREAD, range, seed));
        }
        return checks;
    }

    private static List<Check> study(String group, String name, double spread, double range, long seed) {
        double[][] free = freeParameters(range, 0);
        ZeroCurve spreads = ZeroCurve.flat(spread);
        DefaultableLmm model = new DefaultableLmm(
                TIMES,
                ForwardStrip.ofRates(
                        TIMES, ZeroCurve.flat(RATE)::discount, rate -> 0, ForwardStrip.twoFactors(TIMES, 0.2, 0.5)),
                List.of(
                        ForwardStrip.ofName(TIMES, spreads::discount, free),
                        ForwardStrip.ofName(TIMES, spreads::discount, freeParameters(range, 1))),
                Stepping.LOG_SPREAD,
                PERIOD);
        List<float[][]> blocks = Parallel.blocks(BLOCKS, block -> terminalSpreads(model.start(seed, block)));
        MonteCarloMean variance = covariance(blocks, 0, 0);
        MonteCarloMean covariance = covariance(blocks, 0, 1);
        double scale = Math.sqrt(variance.mean() * covariance(blocks, 1, 1).mean());
        return List.of(
                Check.ofEstimate(
                        group,
                        name + ": variance",
                        SQUARED_PERCENT * variance.mean(),
                        SQUARED_PERCENT * lognormalVariance(spread, free),
                        SQUARED_PERCENT * variance.standardError(),
                        "squared percent, against a lognormal"),
                Check.ofEstimate(
                        group,
                        name + ": correlation of two names",
                        covariance.mean() / scale,
                        0,
                        covariance.standardError() / scale,
                        "they share only the risk-free rate"));
    }

    /** Two factors, drawn evenly around 0. Each name keeps its draws, so only the range differs between studies. */
    static double[][] freeParameters(double range, int name) {
        UniformRandomProvider random = RandomStreams.of(1, "free parameters", name);
        double[][] free = new double[TIMES.length - 1][];
        Arrays.setAll(free, i ->
                new double[] {range * (random.nextDouble() - 0.5), range * (random.nextDouble() - 0.5)});
        return free;
    }

    private static float[][] terminalSpreads(DefaultableLmm.Paths paths) {
        paths.advanceTo(LAST);
        float[][] spreads = new float[2][PATHS];
        for (int name = 0; name < spreads.length; name++) {
            for (int path = 0; path < PATHS; path++) {
                spreads[name][path] = (float) paths.spread(name, LAST, path);
            }
        }
        return spreads;
    }

    private static MonteCarloMean covariance(List<float[][]> blocks, int first, int second) {
        double firstMean = mean(blocks, first);
        double secondMean = mean(blocks, second);
        List<MonteCarloMean> parts = new ArrayList<>();
        float[] products = new float[PATHS];
        for (float[][] block : blocks) {
            for (int path = 0; path < PATHS; path++) {
                products[path] = (float) ((block[first][path] - firstMean) * (block[second][path] - secondMean));
            }
            parts.add(MonteCarloMean.of(products));
        }
        return MonteCarloMean.merge(parts);
    }

    private static double mean(List<float[][]> blocks, int name) {
        return MonteCarloMean.merge(blocks.stream()
                        .map(block -> MonteCarloMean.of(block[name]))
                        .toList())
                .mean();
    }

    private static double lognormalVariance(double spread, double[][] free) {
        double odds = Math.expm1(spread * PERIOD);
        double drift = 0;
        for (int j = 1; j <= LAST; j++) {
            drift += TIMES[j] * MathArrays.linearCombination(free[LAST], free[j]) * odds / (1 + odds);
        }
        double mean = odds * Math.exp(drift + RATE * PERIOD) / PERIOD;
        return mean * mean * Math.expm1(TIMES[LAST] * StatUtils.sumSq(free[LAST]));
    }
}
