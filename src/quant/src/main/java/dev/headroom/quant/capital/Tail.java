package dev.headroom.quant.capital;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.numerics.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The scenarios whose one-year losses lie around the SCR, weighted so that their mean loss is the SCR. */
final class Tail {
    /** A block has 8 scenarios in or beyond the window on average. The few that a block cannot keep are left out. */
    private static final int KEPT = 16;

    /** Weighted scenarios lie about six times as close in the tail. */
    private static final int KEPT_IF_WEIGHTED = 48;

    /** The window reaches this share of the quantile's rank to either side: from 99.2% to 99.8% if unweighted. */
    private static final double REACH = 0.6;

    private static final int FURTHEST_RANKS = 500;

    private final List<Scenario> scenarios;
    private final double[] weights;

    private record Scenario(int number, float loss, double weight, FactorBlock factors, int column) {}

    Tail(List<ValuedBlock> blocks, double quantile) {
        List<Scenario> kept = new ArrayList<>();
        for (ValuedBlock block : blocks) {
            int[] paths = worstPaths(block.oneYear());
            for (int column = 0; column < paths.length; column++) {
                int path = paths[column];
                kept.add(new Scenario(
                        block.index() * Drivers.PATHS + path,
                        block.oneYear().amounts()[path],
                        block.oneYear().weight(path),
                        block.worst(),
                        column));
            }
        }
        kept.sort(Comparator.comparingDouble(scenario -> -scenario.loss()));
        int centre = (int)
                kept.stream().filter(scenario -> scenario.loss() > quantile).count();
        int beyond = (int) (blocks.stream().mapToInt(ValuedBlock::paths).sum() * (1 - LossSample.SCR_CONFIDENCE));
        int reach = Math.min((int) Math.ceil(REACH * beyond), FURTHEST_RANKS);
        scenarios = kept.subList(Math.max(centre - reach, 0), Math.min(centre + reach + 1, kept.size()));
        weights = weights(quantile);
    }

    /** The risk factors of a block's worst scenarios, in the order of their paths. */
    static FactorBlock worst(FactorBlock factors, Losses losses) {
        int[] paths = worstPaths(losses);
        return factors.map(rows -> Selection.columns(rows, paths));
    }

    /** The scenarios' numbers within the run. */
    int[] numbers() {
        return scenarios.stream().mapToInt(Scenario::number).toArray();
    }

    FactorBlock factors() {
        SortedMap<FactorId, float[][]> gathered = new TreeMap<>();
        scenarios
                .get(0)
                .factors()
                .byFactor()
                .keySet()
                .forEach(factor -> gathered.put(factor, gather(block -> block.rows(factor))));
        return new FactorBlock(gathered);
    }

    /** The weighted mean of something that is given by a scenario's place in {@link #numbers}. */
    double mean(IntToDoubleFunction byPath) {
        double mean = 0;
        for (int path = 0; path < weights.length; path++) {
            mean += weights[path] * byPath.applyAsDouble(path);
        }
        return mean;
    }

    private static int[] worstPaths(Losses all) {
        float[] losses = all.amounts();
        float[] largest = Selection.largest(losses, all.isWeighted() ? KEPT_IF_WEIGHTED : KEPT);
        float least = largest[0];
        for (float loss : largest) {
            least = Math.min(least, loss);
        }
        int ties = 0;
        for (float loss : largest) {
            ties += loss > least ? 0 : 1;
        }
        int[] paths = new int[largest.length];
        for (int path = 0, found = 0; found < paths.length; path++) {
            if (losses[path] > least || (losses[path] == least && ties-- > 0)) {
                paths[found++] = path;
            }
        }
        return paths;
    }

    /** One factor on the weights of the losses above the quantile and another for those below, so that the two sides balance. */
    private double[] weights(double quantile) {
        double[] excess = scenarios.stream()
                .mapToDouble(scenario -> scenario.weight() * (scenario.loss() - quantile))
                .toArray();
        double above = Arrays.stream(excess).filter(amount -> amount > 0).sum();
        double below = -Arrays.stream(excess).filter(amount -> amount < 0).sum();
        double[] shares = Arrays.stream(excess)
                .map(amount -> amount > 0 ? below : amount < 0 ? above : Math.max(Math.max(above, below), 1e-30))
                .toArray();
        Arrays.setAll(shares, i -> shares[i] * scenarios.get(i).weight());
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares)
                .map(share -> total > 0 ? share / total : 1.0 / shares.length)
                .toArray();
    }

    private float[][] gather(Function<FactorBlock, float[][]> kind) {
        float[][] rows = new float[kind.apply(scenarios.get(0).factors()).length][scenarios.size()];
        IntStream.range(0, scenarios.size()).forEach(path -> {
            Scenario scenario = scenarios.get(path);
            for (int row = 0; row < rows.length; row++) {
                rows[row][path] = kind.apply(scenario.factors())[row][scenario.column()];
            }
        });
        return rows;
    }
}
