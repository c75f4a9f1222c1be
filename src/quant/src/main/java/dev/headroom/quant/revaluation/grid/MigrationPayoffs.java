package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.numerics.MaturityGrid.Stencil;
import dev.headroom.quant.revaluation.grid.Timeline.Claim;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What migration and default do to the payments of one issuer at one rating, at one horizon.
 *
 * <p>A jump is the value in the new state less the value in the old, both under the path's rate and spread moves.
 * Fixed payments take both moves from the spread grid, which keeps a jump to a few short sums.
 */
final class MigrationPayoffs {
    private final int from;
    private final int spreadNodes;

    /** A state's tabled recovery can exceed its price in a scenario, and is then held to that price. */
    private final boolean limitsRecovery;

    private final Outcome[] outcomes = new Outcome[CreditStates.COUNT];
    private final List<Missed> missed = new ArrayList<>();

    /** A payment before the horizon: its value, and its mean recovery if the issuer defaults first. */
    private record Missed(double years, double value, double recovered) {}

    /** The fixed payments of one mover, by spread node from the first that has any. */
    @SuppressWarnings("ArrayRecordComponent") // Read in place by the kernel.
    private record Fixed(int mover, int firstNode, float[] weights) {}

    private record Floating(int mover, GridWeights weights) {}

    /** The payments after the horizon in one state, and their value if nothing moves. */
    @SuppressWarnings("ArrayRecordComponent") // Read in place by the kernel.
    private record Outcome(double base, Fixed[] fixed, Floating[] floating) {}

    MigrationPayoffs(List<HorizonLeg> legs, int from, Timeline timeline) {
        this.from = from;
        spreadNodes = timeline.spreadNodes();
        limitsRecovery = timeline.market().credit().isSovereign();
        double[] recoveries =
                legs.stream().mapToDouble(leg -> leg.terms().recovery()).toArray();
        Arrays.setAll(outcomes, state -> outcome(legs, recoveries, state, timeline));
        for (int l = 0; l < recoveries.length; l++) {
            HorizonLeg leg = legs.get(l);
            for (int i = 0; i < leg.size(); i++) {
                Claim claim = leg.claim(i);
                if (claim.day().remaining == 0) {
                    missed.add(new Missed(
                            leg.flows().payments().get(i).years(),
                            claim.value() * leg.held(i),
                            claim.value() * recoveries[l]));
                }
            }
        }
    }

    private Outcome outcome(List<HorizonLeg> legs, double[] recoveries, int state, Timeline timeline) {
        boolean defaulted = state == CreditStates.DEFAULT;
        Map<Integer, double[]> sums = new TreeMap<>();
        Map<Integer, GridWeights.Builder> builders = new TreeMap<>();
        double base = 0;
        for (int l = 0; l < recoveries.length; l++) {
            HorizonLeg leg = legs.get(l);
            boolean floats = leg.flows().isFloating();
            for (Movers.Share share : defaulted ? Movers.of(CreditStates.RISK_FREE, 0) : leg.movers(state)) {
                GridWeights.Builder builder =
                        floats ? builders.computeIfAbsent(share.mover(), key -> timeline.terms()) : null;
                double[] byNode = sums.computeIfAbsent(share.mover(), key -> new double[spreadNodes]);
                for (int i = 0; i < leg.size(); i++) {
                    Claim claim = leg.claim(i);
                    if (claim.day().remaining == 0) {
                        continue;
                    }
                    double factor = share.weight() * (defaulted ? recoveries[l] : leg.discount(i, state));
                    double value = claim.value() * factor;
                    base += value;
                    if (builder != null) {
                        builder.add(claim, factor);
                    } else {
                        Stencil stencil = claim.day().onSpreads;
                        byNode[stencil.first()] += value * stencil.left();
                        byNode[stencil.first() + 1] += value * stencil.middle();
                        byNode[stencil.first() + 2] += value * stencil.right();
                    }
                }
            }
        }
        List<Fixed> fixed = new ArrayList<>();
        sums.forEach((mover, byNode) -> addFixed(mover, byNode, fixed));
        List<Floating> floating = new ArrayList<>();
        builders.forEach((mover, builder) -> floating.add(new Floating(mover, builder.build())));
        return new Outcome(base, fixed.toArray(Fixed[]::new), floating.toArray(Floating[]::new));
    }

    private static void addFixed(int mover, double[] byNode, List<Fixed> fixed) {
        int end = byNode.length;
        while (end > 0 && byNode[end - 1] == 0) {
            end--;
        }
        int first = 0;
        while (first < end && byNode[first] == 0) {
            first++;
        }
        float[] weights = new float[end - first];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = (float) byNode[first + j];
        }
        if (weights.length > 0) {
            fixed.add(new Fixed(mover, first, weights));
        }
    }

    /** Adds the jumps of the migrations that were last drawn. */
    void addTo(GridGains gains, PriceMoves moves, MigrationDraws migrations) {
        Outcome before = outcomes[from];
        for (int move = 0; move < migrations.count(); move++) {
            int path = migrations.path(move);
            int to = migrations.state(move);
            Outcome after = outcomes[to];
            double kept = 1;
            double jump = -before.base();
            if (to == CreditStates.DEFAULT) {
                kept = migrations.recoveryFactor(move);
                jump -= missed.isEmpty() ? 0 : missedAfter(migrations.defaultYears(move), kept);
            }
            gains.migration[path] += (float) (jump + kept * after.base());
            double moved = kept * change(after, moves, path) - change(before, moves, path);
            if (limitsRecovery && to == CreditStates.DEFAULT) {
                double gain = kept * after.base() - before.base() + moved;
                moved -= gain * before.base() > 0 ? gain : 0;
            }
            gains.interaction[path] += (float) moved;
        }
    }

    /** What the path's moves add to the payments of a state. */
    private float change(Outcome outcome, PriceMoves moves, int path) {
        float even = 0;
        float odd = 0;
        for (Fixed fixed : outcome.fixed()) {
            float[] weights = fixed.weights();
            float[] changes = moves.combined(fixed.mover());
            int offset = path * spreadNodes + fixed.firstNode();
            int j = 0;
            // Two sums halve the chain of dependent additions.
            for (; j < weights.length - 1; j += 2) {
                even += weights[j] * changes[offset + j];
                odd += weights[j + 1] * changes[offset + j + 1];
            }
            if (j < weights.length) {
                even += weights[j] * changes[offset + j];
            }
        }
        for (Floating floating : outcome.floating()) {
            odd += (float) floating.weights().change(moves, floating.mover(), path, true, true);
        }
        return even + odd;
    }

    private double missedAfter(double years, double kept) {
        double loss = 0;
        for (Missed payment : missed) {
            loss += payment.years() > years ? payment.value() - kept * payment.recovered() : 0;
        }
        return loss;
    }
}
