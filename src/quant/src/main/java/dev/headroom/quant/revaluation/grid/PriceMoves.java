package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.risk.CreditRisk;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.MaturityGrid;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Scenarios at one horizon, as the relative changes in the prices of zero-coupon bonds at the nodes of the grids.
 *
 * <p>It is one thread's working space, loaded again for each block. The part of each of the {@link Movers} is computed when first asked for.
 */
final class PriceMoves {
    private static final int TILE = 256;

    private final int paths;
    private final double[] tenors;
    private final double[] rateNodes;
    private final double[] spreadNodes;
    private final Supplier<CreditDynamics.SpreadMoves> spreadMoves;
    private final Supplier<CreditRisk> credit;
    private final float[][] rates;
    private final float[][][] spreads = new float[Movers.COUNT][][];
    private final boolean[] hasSpreads = new boolean[Movers.COUNT];
    private final float[] scratch;
    private float[][] rateMoves = new float[0][];
    private float[][] creditFactors = new float[0][];

    private float[][] ratesAtSpreadNodes = new float[0][];
    private final float[][] combined = new float[Movers.COUNT][];
    private final boolean[] hasCombined = new boolean[Movers.COUNT];
    private boolean hasRatesAtSpreadNodes;
    private FactorBlock others = FactorBlock.of(Map.of());

    PriceMoves(
            int paths,
            double[] tenors,
            MaturityGrid rateGrid,
            MaturityGrid spreadGrid,
            Supplier<CreditDynamics.SpreadMoves> moves,
            Supplier<CreditRisk> credit) {
        this.credit = credit;
        this.paths = paths;
        this.tenors = tenors;
        this.spreadMoves = moves;
        rateNodes = rateGrid.nodes();
        spreadNodes = spreadGrid.nodes();
        rates = new float[rateNodes.length][paths];
        scratch = new float[paths];

        spreads[CreditStates.RISK_FREE] = new float[spreadNodes.length][];
        Arrays.fill(spreads[CreditStates.RISK_FREE], new float[paths]);
    }

    /** Takes factors whose arrays each hold {@link #paths} numbers. */
    void load(float[][] loadedRateMoves, float[][] loadedCreditFactors) {
        rateMoves = loadedRateMoves;
        creditFactors = loadedCreditFactors;
        priceChanges(rateNodes, rates);
        Arrays.fill(hasSpreads, false);
        hasSpreads[CreditStates.RISK_FREE] = true;
        Arrays.fill(hasCombined, false);
        hasRatesAtSpreadNodes = false;
    }

    /** Takes all of the scenarios' factors, for the instruments that follow one beyond the curves. */
    void loadOthers(FactorBlock factors) {
        others = factors;
    }

    /** The moves of a factor that is a single level, by path. */
    float[] level(FactorId factor) {
        return others.rows(factor)[0];
    }

    int paths() {
        return paths;
    }

    float[][] rateMoves() {
        return rateMoves;
    }

    /** An array by path that any caller may overwrite. */
    float[] scratch() {
        return scratch;
    }

    /** R - 1 at a rate node, by path. */
    float[] rates(int node) {
        return rates[node];
    }

    /** S - 1 of a mover, by spread node and path. */
    float[][] spreads(int mover) {
        if (!hasSpreads[mover]) {
            if (spreads[mover] == null) {
                spreads[mover] = new float[spreadNodes.length][paths];
            }
            if (mover < CreditStates.COUNT) {
                fillOfRating(mover);
            } else {
                fillOfOwnBase(mover);
            }
            hasSpreads[mover] = true;
        }
        return spreads[mover];
    }

    private void fillOfRating(int state) {
        spreadMoves.get().priceRatios(CreditStates.rating(state), creditFactors, spreads[state]);
        for (float[] node : spreads[state]) {
            for (int path = 0; path < node.length; path++) {
                node[path] -= 1;
            }
        }
    }

    private void fillOfOwnBase(int mover) {
        int state = Movers.state(mover);
        for (int j = 0; j < spreadNodes.length; j++) {
            float[] node = spreads[mover][j];
            credit.get().ownChanges(Movers.base(mover), spreadNodes[j], creditFactors, node);
            if (state != CreditStates.RISK_FREE) {
                float[] rating = spreads(state)[j];
                for (int path = 0; path < node.length; path++) {
                    node[path] += rating[path] * (1 + node[path]);
                }
            }
        }
    }

    /** S R - 1 of a mover, by path and then spread node, so that one migration reads adjacent numbers. */
    float[] combined(int mover) {
        if (!hasCombined[mover]) {
            combine(mover);
        }
        return combined[mover];
    }

    private void combine(int mover) {
        if (!hasRatesAtSpreadNodes) {
            if (ratesAtSpreadNodes.length == 0) {
                ratesAtSpreadNodes = new float[spreadNodes.length][paths];
            }
            priceChanges(spreadNodes, ratesAtSpreadNodes);
            hasRatesAtSpreadNodes = true;
        }
        if (combined[mover] == null) {
            combined[mover] = new float[paths * spreadNodes.length];
        }
        float[][] spread = spreads(mover);
        // A few paths at a time, so that what is being written stays in the nearest cache.
        for (int first = 0; first < paths; first += TILE) {
            for (int node = 0; node < spread.length; node++) {
                interleave(ratesAtSpreadNodes[node], spread[node], node, first, combined[mover]);
            }
        }
        hasCombined[mover] = true;
    }

    private void interleave(float[] rate, float[] spread, int node, int first, float[] result) {
        int nodes = spreadNodes.length;
        for (int path = first; path < Math.min(first + TILE, paths); path++) {
            result[path * nodes + node] = rate[path] + spread[path] * (1 + rate[path]);
        }
    }

    /** exp(-move × maturity) - 1, where the product is linear between tenors and the move is constant outside. */
    private void priceChanges(double[] nodes, float[][] changes) {
        float[][] moves = rateMoves;
        int next = 0;
        for (int i = 0; i < nodes.length; i++) {
            while (next < tenors.length && tenors[next] < nodes[i]) {
                next++;
            }
            if (next == 0 || next == tenors.length) {
                Floats.scale((float) nodes[i], moves[Math.max(next - 1, 0)], changes[i]);
            } else {
                double share = (nodes[i] - tenors[next - 1]) / (tenors[next] - tenors[next - 1]);
                Floats.scale((float) ((1 - share) * tenors[next - 1]), moves[next - 1], changes[i]);
                Floats.addScaled((float) (share * tenors[next]), moves[next], changes[i]);
            }
            Floats.expm1(-1, changes[i], changes[i]);
        }
    }
}
