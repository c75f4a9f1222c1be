package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.MaturityGrid.Stencil;
import dev.headroom.quant.revaluation.grid.Timeline.Claim;
import java.util.Arrays;

/**
 * Payments whose spreads move alike, mapped to the grids. In a scenario they are worth base + Σ w(j, k) (S(j) R(k) - 1), where S
 * and R are the price ratios that the spread and rate moves give at spread node j and rate node k.
 */
final class GridWeights {
    private final double base;
    private final float[] byRateNode;
    private final float[] bySpreadNode;

    // For each spread node, the weights of the rate nodes from the first that has one to the last.
    private final int[] firsts;
    private final float[][] bands;

    /** Sums in double precision, so that payments that offset each other leave nothing. */
    static final class Builder {
        private final int rateNodes;
        private final double[][] weights;
        private double base;

        Builder(int rateNodes, int spreadNodes) {
            this.rateNodes = rateNodes;
            this.weights = new double[spreadNodes][];
        }

        /** Adds a claim that is discounted by this further factor. */
        void add(Claim claim, double factor) {
            double value = claim.value() * factor;
            base += value;
            if (claim.day().remaining == 0) {
                return;
            }
            Stencil spread = claim.day().onSpreads;
            Stencil rate = claim.rateDay().onRates;
            for (int j = 0; j < Stencil.WIDTH; j++) {
                if (weights[spread.first() + j] == null) {
                    weights[spread.first() + j] = new double[rateNodes];
                }
                for (int k = 0; k < Stencil.WIDTH; k++) {
                    weights[spread.first() + j][rate.first() + k] += value * spread.weight(j) * rate.weight(k);
                }
            }
        }

        GridWeights build() {
            return new GridWeights(base, weights, rateNodes);
        }
    }

    private GridWeights(double base, double[][] weights, int rateNodes) {
        this.base = base;
        byRateNode = new float[rateNodes];
        bySpreadNode = new float[weights.length];
        firsts = new int[weights.length];
        bands = new float[weights.length][0];
        double[] rateSums = new double[rateNodes];
        for (int j = 0; j < weights.length; j++) {
            double[] row = weights[j];
            if (row == null) {
                continue;
            }
            int end = rateNodes;
            while (end > 0 && row[end - 1] == 0) {
                end--;
            }
            while (firsts[j] < end && row[firsts[j]] == 0) {
                firsts[j]++;
            }
            bands[j] = new float[end - firsts[j]];
            double sum = 0;
            for (int k = firsts[j]; k < end; k++) {
                bands[j][k - firsts[j]] = (float) row[k];
                rateSums[k] += row[k];
                sum += row[k];
            }
            bySpreadNode[j] = (float) sum;
        }
        for (int k = 0; k < rateNodes; k++) {
            byRateNode[k] = (float) rateSums[k];
        }
    }

    /** The value if nothing moves. */
    double base() {
        return base;
    }

    /** Adds the changes in value on every path, if the spread moves as this one of the {@link Movers}. */
    void addTo(GridGains gains, PriceMoves moves, int mover) {
        addTo(gains.rates, gains.spread, gains.interaction, moves, mover);
    }

    private void addTo(float[] fromRates, float[] fromSpread, float[] fromBoth, PriceMoves moves, int mover) {
        for (int k = 0; k < byRateNode.length; k++) {
            if (byRateNode[k] != 0) {
                Floats.addScaled(byRateNode[k], moves.rates(k), fromRates);
            }
        }
        if (mover == CreditStates.RISK_FREE) {
            return;
        }
        float[] rateGain = moves.scratch();
        for (int j = 0; j < bands.length; j++) {
            if (bands[j].length > 0) {
                Arrays.fill(rateGain, 0);
                for (int k = 0; k < bands[j].length; k++) {
                    Floats.addScaled(bands[j][k], moves.rates(firsts[j] + k), rateGain);
                }
                float[] spreads = moves.spreads(mover)[j];
                Floats.addScaled(bySpreadNode[j], spreads, fromSpread);
                Floats.multiply(rateGain, spreads, rateGain);
                Floats.addScaled(1, rateGain, fromBoth);
            }
        }
    }

    /** The change in value on every path, as one sum; the rate moves count only if asked for. */
    float[] changes(PriceMoves moves, int mover, boolean rates) {
        float[] changes = new float[moves.paths()];
        if (rates) {
            addTo(changes, changes, changes, moves, mover);
        }
        for (int j = 0; !rates && j < bands.length; j++) {
            if (bands[j].length > 0) {
                Floats.addScaled(bySpreadNode[j], moves.spreads(mover)[j], changes);
            }
        }
        return changes;
    }

    /** The change in value on one path; the rate and spread moves each count only if asked for. */
    double change(PriceMoves moves, int mover, int path, boolean rates, boolean spreads) {
        float[][] spreadMoves = moves.spreads(spreads ? mover : CreditStates.RISK_FREE);
        double change = 0;
        for (int j = 0; j < bands.length; j++) {
            float rateGain = 0;
            for (int k = 0; rates && k < bands[j].length; k++) {
                rateGain += bands[j][k] * moves.rates(firsts[j] + k)[path];
            }
            change += rateGain + spreadMoves[j][path] * (bySpreadNode[j] + rateGain);
        }
        return change;
    }
}
