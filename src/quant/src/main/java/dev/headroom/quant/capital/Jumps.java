package dev.headroom.quant.capital;

import dev.headroom.quant.capital.Grid.Stencil;
import dev.headroom.quant.capital.Timeline.Claim;
import dev.headroom.quant.instruments.CashFlows;
import dev.headroom.quant.instruments.Payment;
import dev.headroom.quant.instruments.PricingMarket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What migration and default do to the payments of one issuer at one rating, at one horizon.
 *
 * <p>A jump is the value in the new state less the value in the old, both under the path's rate and spread moves.
 * Fixed payments take both moves from the spread grid, which keeps a jump to two short sums.
 */
final class Jumps {
    private final int from;
    private final double[] bases = new double[States.COUNT];
    private final float[][] weights = new float[States.COUNT][];
    private final Terms[] floating;
    private final List<Missed> missed = new ArrayList<>();

    /** A payment before the horizon, and what is lost of it if the issuer defaults first. */
    private record Missed(double years, double loss) {}

    Jumps(List<CashFlows> legs, int from, Timeline timeline) {
        this.from = from;
        double[][] sums = new double[States.COUNT][timeline.spreadNodes()];
        boolean anyFloating = legs.stream().anyMatch(CashFlows::isFloating);
        Terms.Builder[] builders = new Terms.Builder[anyFloating ? States.COUNT : 0];
        Arrays.setAll(builders, state -> timeline.terms());
        int nodes = 1;
        for (CashFlows leg : legs) {
            double recovery = recovery(leg, timeline.market());
            boolean isFloating = leg.isFloating();
            for (Payment payment : leg.payments()) {
                Claim claim = timeline.claim(payment);
                if (claim.day().remaining == 0) {
                    missed.add(new Missed(payment.years(), (1 - recovery) * claim.value()));
                    continue;
                }
                double residual = Ladder.residualDiscount(leg, claim.day().remaining);
                double[] discounts = claim.day().spreadDiscounts(from);
                Stencil stencil = claim.day().onSpreads;
                nodes = Math.max(nodes, stencil.first() + Stencil.WIDTH);
                for (int state = 0; state < States.COUNT; state++) {
                    double factor = state == States.DEFAULT ? recovery : residual * discounts[state];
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
        floating = new Terms[builders.length];
        Arrays.setAll(floating, state -> builders[state].build());
        for (int state = 0; state < States.COUNT; state++) {
            weights[state] = new float[nodes];
            for (int j = 0; j < nodes; j++) {
                weights[state][j] = (float) sums[state][j];
            }
        }
    }

    /** The model's recovery rate, or less for a bond that is priced below it, so that default is never a gain. */
    static double recovery(CashFlows leg, PricingMarket market) {
        double recovery = market.credit().recovery(leg.rating());
        if (leg.residualSpread() <= 0) {
            return recovery;
        }
        double priced = leg.value() / leg.riskFreeValue();
        return priced > 0 ? Math.min(recovery, priced) : recovery;
    }

    /** Adds the jumps of the migrations that were last drawn. */
    void addTo(Gains gains, Moves moves, Migrations migrations) {
        for (int move = 0; move < migrations.count(); move++) {
            int path = migrations.path(move);
            int to = migrations.state(move);
            double jump = bases[to] - bases[from];
            if (to == States.DEFAULT) {
                jump -= missedAfter(migrations.defaultYears(move));
            }
            gains.migration[path] += (float) jump;
            gains.interaction[path] += change(moves, to, path) - change(moves, from, path);
        }
    }

    private float change(Moves moves, int state, int path) {
        float change = moves.change(weights[state], state, path);
        return floating.length == 0 ? change : change + (float) floating[state].change(moves, state, path, true, true);
    }

    private double missedAfter(double years) {
        double loss = 0;
        for (Missed payment : missed) {
            loss += payment.years() > years ? payment.loss() : 0;
        }
        return loss;
    }
}
