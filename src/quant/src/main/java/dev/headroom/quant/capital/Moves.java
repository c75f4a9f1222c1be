package dev.headroom.quant.capital;

import dev.headroom.quant.credit.CreditDynamics;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.scenario.RiskFactors;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Scenarios at one horizon, as the relative changes in the prices of zero-coupon bonds at the nodes of the grids.
 *
 * <p>It is one thread's working space, loaded again for each block. A rating's part is computed when first asked for.
 */
final class Moves {
    private final int paths;
    private final double[] tenors;
    private final double[] rateNodes;
    private final double[] spreadNodes;
    private final Supplier<CreditDynamics.SpreadMoves> spreadMoves;
    private final float[][] rates;
    private final float[][][] spreads = new float[States.COUNT][][];
    private final boolean[] hasSpreads = new boolean[States.COUNT];
    private final float[] scratch;
    private RiskFactors factors = new RiskFactors(new float[0][], new float[0][]);

    // Rate and spread moves combined, by path, state and spread node, so that one migration reads adjacent numbers.
    private float[][] ratesAtSpreadNodes = new float[0][];
    private float[] combined = new float[0];
    private final int[] combinedStates;
    private boolean hasRatesAtSpreadNodes;

    Moves(int paths, double[] tenors, Grid rateGrid, Grid spreadGrid, Supplier<CreditDynamics.SpreadMoves> moves) {
        this.paths = paths;
        this.tenors = tenors;
        this.spreadMoves = moves;
        rateNodes = rateGrid.nodes();
        spreadNodes = spreadGrid.nodes();
        rates = new float[rateNodes.length][paths];
        scratch = new float[paths];
        combinedStates = new int[paths];
        spreads[States.RISK_FREE] = new float[spreadNodes.length][];
        Arrays.fill(spreads[States.RISK_FREE], new float[paths]);
    }

    /** Takes factors whose arrays each hold {@link #paths} numbers. */
    void load(RiskFactors loaded) {
        factors = loaded;
        priceChanges(rateNodes, rates);
        Arrays.fill(hasSpreads, 0, States.RISK_FREE, false);
        hasSpreads[States.RISK_FREE] = true;
        Arrays.fill(combinedStates, 0);
        hasRatesAtSpreadNodes = false;
    }

    int paths() {
        return paths;
    }

    RiskFactors factors() {
        return factors;
    }

    /** An array by path that any caller may overwrite. */
    float[] scratch() {
        return scratch;
    }

    /** R - 1 at a rate node, by path. */
    float[] rates(int node) {
        return rates[node];
    }

    /** S - 1 of a state, by spread node and path. */
    float[][] spreads(int state) {
        if (!hasSpreads[state]) {
            if (spreads[state] == null) {
                spreads[state] = new float[spreadNodes.length][paths];
            }
            spreadMoves.get().priceRatios(States.rating(state), factors.credit(), spreads[state]);
            for (float[] node : spreads[state]) {
                for (int path = 0; path < node.length; path++) {
                    node[path] -= 1;
                }
            }
            hasSpreads[state] = true;
        }
        return spreads[state];
    }

    /** Σ weight(j) (S(j) R(j) - 1) over the first spread nodes, for one path and state. */
    float change(float[] weights, int state, int path) {
        int offset = (path * States.COUNT + state) * spreadNodes.length;
        if ((combinedStates[path] & 1 << state) == 0) {
            combine(state, path, offset);
        }
        float[] moves = combined;
        float even = weights[0] * moves[offset];
        float odd = 0;
        // A grid has an odd number of nodes; two sums halve the chain of dependent additions.
        for (int j = 1; j < weights.length; j += 2) {
            odd += weights[j] * moves[offset + j];
            even += weights[j + 1] * moves[offset + j + 1];
        }
        return even + odd;
    }

    private void combine(int state, int path, int offset) {
        if (!hasRatesAtSpreadNodes) {
            if (combined.length == 0) {
                combined = new float[paths * States.COUNT * spreadNodes.length];
                ratesAtSpreadNodes = new float[spreadNodes.length][paths];
            }
            priceChanges(spreadNodes, ratesAtSpreadNodes);
            hasRatesAtSpreadNodes = true;
        }
        float[][] spread = spreads(state);
        for (int j = 0; j < spread.length; j++) {
            float rate = ratesAtSpreadNodes[j][path];
            combined[offset + j] = rate + spread[j][path] * (1 + rate);
        }
        combinedStates[path] |= 1 << state;
    }

    /** exp(-move × maturity) - 1, where the product is linear between tenors and the move is constant outside. */
    private void priceChanges(double[] nodes, float[][] changes) {
        float[][] moves = factors.rateMoves();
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
