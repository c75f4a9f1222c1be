package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.models.credit.risk.Clustering;
import dev.headroom.quant.models.credit.risk.CreditRisk;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.numbers.gamma.Erfc;
import org.jspecify.annotations.Nullable;

/**
 * Finds the paths on which an issuer leaves its rating. It is one thread's working space.
 *
 * <p>An issuer has one asset return in each scenario, as {@link Clustering} describes. The lowest returns mean default and
 * the highest the best rating, so bonds of one issuer with different ratings move the same way, each with its own
 * probabilities. Given default, the number that would have moved its spread places it uniformly within the horizon.
 */
final class MigrationDraws {
    /** An issuer's own spread move grows with the level of spreads, up to this many times today's. */
    private static final float HIGHEST_LEVEL = 3;

    /** The keys of an issuer's {@link OwnShocks}, and the limits of some of its positions. */
    record Obligor(long key, @Nullable Long sector, RatingLimits limits) {}

    private final int paths;
    private final Supplier<CreditRisk> credit;
    private final OwnShocks own;
    private final Map<Long, OwnShocks> sectors = new HashMap<>();
    private final float[] returns;
    private final float[] margins;
    private final float[] spreadScales;
    private final int[] moved;
    private final int[] destinations;

    /** Without clustering, by rating, path and state: the limits that the scenario's own probabilities give. */
    private final Map<Integer, float[][]> limitsByPath = new HashMap<>();

    private Horizon horizon = Horizon.ONE_YEAR;
    private float[][] factors = new float[0][];
    private int[] scenarios = new int[0];
    private boolean isRun;
    private boolean hasSpreadScales;
    private int from;
    private int count;

    MigrationDraws(int paths, Supplier<CreditRisk> credit) {
        this.paths = paths;
        this.credit = credit;
        own = new OwnShocks(paths);
        returns = new float[paths];
        margins = new float[paths];
        spreadScales = new float[paths];
        moved = new int[paths + 1];
        destinations = new int[paths];
    }

    /** Takes the credit factors of some scenarios, and their numbers within the run. */
    void load(Horizon loadedHorizon, float[][] loadedFactors, int[] loadedScenarios) {
        horizon = loadedHorizon;
        factors = loadedFactors;
        scenarios = loadedScenarios;
        isRun = OwnShocks.isRun(scenarios);
        hasSpreadScales = false;
        sectors.clear();
        limitsByPath.clear();
    }

    /** Draws one issuer's migrations. They stand until the next draw. */
    void draw(Obligor obligor) {
        Clustering clustering = credit.get().clustering();
        RatingLimits limits = obligor.limits();
        from = limits.from();
        own.draw(obligor.key(), scenarios, isRun);
        if (obligor.sector() != null) {
            own.blend(sectors.computeIfAbsent(obligor.sector(), this::sector), clustering.sectorCorrelation());
        }
        fillReturns(
                (float) Math.sqrt(limits.correlation()),
                CreditRisk.cycle(factors),
                OwnShocks.SCALE * (float) Math.sqrt(1 - limits.correlation()),
                own.first,
                own.second,
                returns);
        if (clustering.isOff()) {
            drawOnScenarioLimits(limits.ownDefault());
            return;
        }
        float[] below = limits.below();
        fillMargins(returns, below[from + 1], below[from], margins);
        int found = 0;
        for (int path = 0; path < paths; path++) {
            // Without a branch, which the processor could not predict.
            moved[found] = path;
            found += Float.floatToRawIntBits(margins[path]) >>> 31;
        }
        count = found;
        for (int i = 0; i < found; i++) {
            destinations[i] = destination(returns[moved[i]], below);
        }
    }

    /** The number of paths on which the issuer moves. */
    int count() {
        return count;
    }

    int path(int move) {
        return moved[move];
    }

    int state(int move) {
        return destinations[move];
    }

    /** When, in years, a move that is a default happens. */
    double defaultYears(int move) {
        int path = moved[move];
        return horizon.years() * Erfc.value((own.second[path] - own.first[path]) / 2) / 2;
    }

    /** What a move that is a default recovers, over the mean recovery. */
    double recoveryFactor(int move) {
        CreditRisk risk = credit.get();
        return risk.clustering()
                .recoveryFactor(risk.recovery(CreditStates.rating(from)), CreditRisk.cycle(factors)[moved[move]]);
    }

    /** Adds what the issuer's own spread move does to an exposure. A default leaves no spread to move. */
    void addOwnMove(float exposure, GridGains gains) {
        float[] scales = spreadScales();
        addMoves(-exposure, scales, own.first, own.second, gains.spread);
        for (int move = 0; move < count; move++) {
            if (destinations[move] == CreditStates.DEFAULT) {
                int path = moved[move];
                gains.interaction[path] += exposure * scales[path] * (own.first[path] - own.second[path]);
            }
        }
    }

    private float[] spreadScales() {
        if (!hasSpreadScales) {
            float size = OwnShocks.SCALE
                    * (float) (credit.get().clustering().issuerVolatility() * Math.sqrt(horizon.years()));
            float[] widening = CreditRisk.widening(factors);
            for (int path = 0; path < paths; path++) {
                spreadScales[path] = size * Math.min(1 + widening[path], HIGHEST_LEVEL);
            }
            hasSpreadScales = true;
        }
        return spreadScales;
    }

    private OwnShocks sector(long key) {
        OwnShocks shocks = new OwnShocks(paths);
        shocks.draw(key, scenarios, isRun);
        return shocks;
    }

    private void drawOnScenarioLimits(float ownDefault) {
        float[][] below = limitsByPath.computeIfAbsent(from, this::scenarioLimits);
        count = 0;
        for (int path = 0; path < paths; path++) {
            int state = returns[path] < ownDefault ? CreditStates.DEFAULT : destination(returns[path], below[path]);
            if (state != from) {
                moved[count] = path;
                destinations[count++] = state;
            }
        }
    }

    private float[][] scenarioLimits(int state) {
        float[][] probabilities = new float[CreditStates.COUNT][paths];
        credit.get().transitions(horizon, CreditStates.rating(state), factors, probabilities);
        float[][] below = new float[paths][];
        Arrays.setAll(
                below,
                path -> RatingLimits.below(
                        Arrays.stream(probabilities)
                                .mapToDouble(row -> row[path])
                                .toArray(),
                        state));
        return below;
    }

    private static void fillReturns(
            float loading, float[] cycle, float rest, float[] first, float[] second, float[] returns) {
        for (int path = 0; path < returns.length; path++) {
            returns[path] = loading * cycle[path] + rest * (first[path] + second[path]);
        }
    }

    /** Negative where a return lies outside the limits. */
    private static void fillMargins(float[] returns, float lower, float upper, float[] margins) {
        for (int path = 0; path < margins.length; path++) {
            margins[path] = (returns[path] - lower) * (upper - returns[path]);
        }
    }

    private static void addMoves(float exposure, float[] scales, float[] first, float[] second, float[] sum) {
        for (int path = 0; path < sum.length; path++) {
            sum[path] += exposure * scales[path] * (first[path] - second[path]);
        }
    }

    /** Counts the limits above the return by signs, since a search would branch unpredictably. */
    private static int destination(float assetReturn, float[] below) {
        int state = 0;
        for (int worse = 1; worse < CreditStates.COUNT; worse++) {
            state += Float.floatToRawIntBits(assetReturn - below[worse]) >>> 31;
        }
        return state;
    }
}
