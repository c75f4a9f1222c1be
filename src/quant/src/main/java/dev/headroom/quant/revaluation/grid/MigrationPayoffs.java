package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.numerics.MaturityGrid.Stencil;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.grid.Timeline.Claim;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What migration and default do to the payments of one issuer at one rating, at one horizon.
 *
 * <p>A jump is the value in the new state less the value in the old, both under the path's rate and spread moves.
 * Fixed payments take both moves from the spread grid, which keeps a jump to two short sums.
 */
public final class MigrationPayoffs {
    private final int from;
    private final int spreadNodes;
    private final int firstNode;
    private final double[] bases = new double[CreditStates.COUNT];
    private final float[][] weights = new float[CreditStates.COUNT][];
    private final GridWeights[] floating;
    private final List<Missed> missed = new ArrayList<>();

    /** A payment before the horizon, and what is lost of it if the issuer defaults first. */
    private record Missed(double years, double loss) {}

    MigrationPayoffs(List<CashFlows> legs, int from, Timeline timeline) {
        this.from = from;
        spreadNodes = timeline.spreadNodes();
        double[][] sums = new double[CreditStates.COUNT][spreadNodes];
        boolean anyFloating = legs.stream().anyMatch(CashFlows::isFloating);
        GridWeights.Builder[] builders = new GridWeights.Builder[anyFloating ? CreditStates.COUNT : 0];
        Arrays.setAll(builders, state -> timeline.terms());
        int first = spreadNodes;
        int end = 0;
        for (CashFlows leg : legs) {
            if (leg.payments().isEmpty()) {
                continue;
            }
            double recovery = recovery(leg, timeline.market());
            boolean isFloating = leg.isFloating();
            for (Payment payment : leg.payments()) {
                Claim claim = timeline.claim(payment);
                if (claim.day().remaining == 0) {
                    missed.add(new Missed(payment.years(), (1 - recovery) * claim.value()));
                    continue;
                }
                double residual = RatingCashFlows.residualDiscount(leg, claim.day().remaining);
                double[] discounts = claim.day().spreadDiscounts(from);
                Stencil stencil = claim.day().onSpreads;
                if (!isFloating) {
                    first = Math.min(first, stencil.first());
                    end = Math.max(end, stencil.first() + Stencil.WIDTH);
                }
                for (int state = 0; state < CreditStates.COUNT; state++) {
                    double factor = state == CreditStates.DEFAULT ? recovery : residual * discounts[state];
                    double value = claim.value() * factor;
                    bases[state] += value;
                    if (isFloating) {
                        builders[state].add(claim, factor);
                    } else {
                        sums[state][stencil.first()] += value * stencil.left();
                        sums[state][stencil.first() + 1] += value * stencil.middle();
                        sums[state][stencil.first() + 2] += value * stencil.right();
                    }
                }
            }
        }
        firstNode = Math.min(first, end);
        floating = new GridWeights[builders.length];
        Arrays.setAll(floating, state -> builders[state].build());
        for (int state = 0; state < CreditStates.COUNT; state++) {
            weights[state] = new float[end - firstNode];
            for (int j = firstNode; j < end; j++) {
                weights[state][j - firstNode] = (float) sums[state][j];
            }
        }
    }

    /** The model's recovery rate, or less for a bond that is priced below it, so that default is never a gain. */
    public static double recovery(CashFlows leg, PricingMarket market) {
        double recovery = market.credit().recovery(leg.rating());
        if (leg.residualSpread() <= 0) {
            return recovery;
        }
        double priced = leg.value() / leg.riskFreeValue();
        return priced > 0 ? Math.min(recovery, priced) : recovery;
    }

    /** Adds the jumps of the migrations that were last drawn. */
    void addTo(GridGains gains, PriceMoves moves, MigrationDraws migrations) {
        for (int move = 0; move < migrations.count(); move++) {
            int path = migrations.path(move);
            int to = migrations.state(move);
            double jump = bases[to] - bases[from];
            if (to == CreditStates.DEFAULT) {
                jump -= missedAfter(migrations.defaultYears(move));
            }
            gains.migration[path] += (float) jump;
            if (weights[from].length > 0) {
                gains.interaction[path] += fixedChange(moves, to, path);
            }
            if (floating.length > 0) {
                gains.interaction[path] += (float) (floating[to].change(moves, to, path, true, true)
                        - floating[from].change(moves, from, path, true, true));
            }
        }
    }

    /** What the path's moves add to the fixed payments in the new state, less what they add in the old. */
    private float fixedChange(PriceMoves moves, int to, int path) {
        float[] newWeights = weights[to];
        float[] oldWeights = weights[from];
        float[] newMoves = moves.combined(to);
        float[] oldMoves = moves.combined(from);
        int offset = path * spreadNodes + firstNode;
        float even = newWeights[0] * newMoves[offset] - oldWeights[0] * oldMoves[offset];
        float odd = 0;
        // Whole panels have an odd number of nodes; two sums halve the chain of dependent additions.
        for (int j = 1; j < newWeights.length - 1; j += 2) {
            odd += newWeights[j] * newMoves[offset + j] - oldWeights[j] * oldMoves[offset + j];
            even += newWeights[j + 1] * newMoves[offset + j + 1] - oldWeights[j + 1] * oldMoves[offset + j + 1];
        }
        return even + odd;
    }

    private double missedAfter(double years) {
        double loss = 0;
        for (Missed payment : missed) {
            loss += payment.years() > years ? payment.loss() : 0;
        }
        return loss;
    }
}
