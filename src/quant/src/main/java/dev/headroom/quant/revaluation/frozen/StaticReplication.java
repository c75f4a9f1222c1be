package dev.headroom.quant.revaluation.frozen;

import static dev.headroom.quant.revaluation.frozen.Convexity.MOVES;
import static dev.headroom.quant.revaluation.frozen.FrozenBook.MATURITIES;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.ModelledInstrument;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.revaluation.grid.RatingCashFlows;
import dev.headroom.quant.revaluation.grid.Timeline;
import dev.headroom.quant.revaluation.grid.Timeline.Claim;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Makes a {@link FrozenBook}. A payment is shared between the two maturities around it so as to keep its value and its
 * duration. An option becomes the bonds that have its sensitivities to rates and spreads, and a {@link Convexity}.
 */
public final class StaticReplication {
    /** The move of one zero rate times its tenor. It bends the forward curve as much, so it has to be small. */
    static final double BUMP = 1e-3;

    private final Timeline timeline;
    private final double[] tenors;
    /** Values at the horizon if nothing moves, discounted to today, by rating and maturity. */
    private final Map<Rating, double[]> values = new EnumMap<>(Rating.class);
    /** Of the options alone, by rating: their bonds by maturity, and what those miss at each parallel move. */
    private final Map<Rating, double[]> sensitivities = new EnumMap<>(Rating.class);

    private final Map<Rating, double[]> remainders = new EnumMap<>(Rating.class);

    private StaticReplication(Timeline timeline) {
        this.timeline = timeline;
        tenors = timeline.market().rateTenors();
    }

    static FrozenBook freeze(List<PricedPosition> positions, double value, Timeline timeline) {
        StaticReplication freezer = new StaticReplication(timeline);
        for (PricedPosition position : positions) {
            freezer.addPayments(position.flows());
            if (position.instrument() instanceof ModelledInstrument instrument) {
                freezer.addOption(instrument);
            }
        }
        FrozenBook.Prices today = FrozenBook.Prices.of(timeline.market());
        List<FrozenBook.Leg> legs = new ArrayList<>();
        freezer.values.forEach((rating, byNode) -> {
            int length = byNode.length;
            while (length > 0 && byNode[length - 1] == 0) {
                length--;
            }
            double[] amounts = new double[length];
            Arrays.setAll(amounts, node -> byNode[node] / today.discount(rating, MATURITIES[node]));
            legs.add(new FrozenBook.Leg(rating, amounts));
        });
        List<Convexity> convexities = new ArrayList<>();
        freezer.remainders.forEach((rating, remainder) -> convexities.add(
                Convexity.of(rating, Objects.requireNonNull(freezer.sensitivities.get(rating)), remainder, today)));
        return new FrozenBook(value, legs, convexities);
    }

    private void addPayments(CashFlows leg) {
        for (int i = 0; i < leg.payments().size(); i++) {
            Claim claim = timeline.claim(leg.payments().get(i));
            double value = claim.value()
                    * (timeline.earnsSpreads() ? spreadDiscount(timeline, leg, claim) : leg.spreadDiscount(i));
            add(leg.rating(), claim.day().remaining, value);
            if (claim.rateDay().remaining != claim.day().remaining) {
                // A floating payment bears spread until it is paid, but rate risk only until it is fixed.
                add(Rating.GOV, claim.rateDay().remaining, value);
                add(Rating.GOV, claim.day().remaining, -value);
            }
        }
    }

    static double spreadDiscount(Timeline timeline, CashFlows leg, Claim claim) {
        double years = claim.day().remaining;
        return timeline.market().spreadDiscount(leg.rating(), years) * RatingCashFlows.residualDiscount(leg, years);
    }

    private void addOption(ModelledInstrument option) {
        double unmoved = CurveBumps.parallel(option, timeline, 0)[0];
        add(Rating.GOV, 0, unmoved);
        double[] riskFree = addSensitivities(option, CurveBumps.Reach.RISK_FREE, Rating.GOV);
        double[] rated = addSensitivities(option, CurveBumps.Reach.RATED, option.rating());
        double[] exact = CurveBumps.parallel(option, timeline, MOVES);
        double[] remainder = remainders.computeIfAbsent(option.rating(), key -> new double[MOVES.length]);
        double[] weights = sensitivities.computeIfAbsent(option.rating(), key -> new double[MATURITIES.length]);
        for (int k = 0; k < MOVES.length; k++) {
            remainder[k] += exact[k] - unmoved;
        }
        double duration = 0;
        for (int i = 0; i < tenors.length; i++) {
            duration += (riskFree[i] + rated[i]) * tenors[i];
        }
        for (int i = 0; i < tenors.length; i++) {
            double bond = riskFree[i] + rated[i];
            for (int k = 0; k < MOVES.length; k++) {
                remainder[k] -= bond * Math.expm1(-MOVES[k] * tenors[i]);
            }
            // Every option counts with one sign, so that a long and a short one do not cancel in the weights.
            share(weights, tenors[i], Math.signum(duration) * bond);
        }
    }

    /** Adds and returns the bonds, by tenor, that have the option's sensitivities to one part of its discounting. */
    private double[] addSensitivities(ModelledInstrument option, CurveBumps.Reach reach, Rating rating) {
        double[] up = CurveBumps.eachTenor(option, timeline, reach, BUMP);
        // Central differences: an option gains from a bend in either direction, which is no sensitivity.
        double[] down = CurveBumps.eachTenor(option, timeline, reach, -BUMP);
        double[] bonds = new double[tenors.length];
        for (int i = 0; i < tenors.length; i++) {
            bonds[i] = (down[i] - up[i]) / (2 * BUMP);
            add(rating, tenors[i], bonds[i]);
            add(Rating.GOV, 0, -bonds[i]);
        }
        return bonds;
    }

    private void add(Rating rating, double years, double value) {
        share(values.computeIfAbsent(rating, key -> new double[MATURITIES.length]), years, value);
    }

    private static void share(double[] byNode, double years, double value) {
        int next = FrozenBook.after(MATURITIES, years);
        double share = Math.min((years - MATURITIES[next - 1]) / (MATURITIES[next] - MATURITIES[next - 1]), 1);
        byNode[next - 1] += (1 - share) * value;
        byNode[next] += share * value;
    }
}
