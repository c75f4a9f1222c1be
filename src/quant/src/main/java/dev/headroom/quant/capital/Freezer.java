package dev.headroom.quant.capital;

import static dev.headroom.quant.capital.FrozenBook.MATURITIES;

import dev.headroom.quant.capital.Timeline.Claim;
import dev.headroom.quant.instruments.CashFlows;
import dev.headroom.quant.instruments.ModelledInstrument;
import dev.headroom.quant.instruments.Outcome;
import dev.headroom.quant.instruments.Payment;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.model.Horizon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a {@link FrozenBook}. A payment is shared between the two maturities around it so as to keep its value and its
 * duration. An option becomes the bonds that have its sensitivities to rates and spreads.
 */
final class Freezer {
    /** The move of one zero rate times its tenor. It bends the forward curve as much, so it has to be small. */
    private static final double BUMP = 1e-3;

    private final Timeline timeline;
    private final double[] tenors;
    /** Values at the horizon if nothing moves, discounted to today, by rating and maturity. */
    private final Map<Rating, double[]> values = new EnumMap<>(Rating.class);

    private Freezer(Timeline timeline) {
        this.timeline = timeline;
        tenors = timeline.market().rateTenors();
    }

    static FrozenBook freeze(List<PricedPosition> positions, double value, Timeline timeline) {
        Freezer freezer = new Freezer(timeline);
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
        return new FrozenBook(value, legs);
    }

    private void addPayments(CashFlows leg) {
        for (Payment payment : leg.payments()) {
            Claim claim = timeline.claim(payment);
            double value = claim.value() * spreadDiscount(leg, claim);
            add(leg.rating(), claim.day().remaining, value);
            if (claim.rateDay().remaining != claim.day().remaining) {
                // A floating payment bears spread until it is paid, but rate risk only until it is fixed.
                add(Rating.GOV, claim.rateDay().remaining, value);
                add(Rating.GOV, claim.day().remaining, -value);
            }
        }
    }

    private double spreadDiscount(CashFlows leg, Claim claim) {
        double years = claim.day().remaining;
        return timeline.market().spreadDiscount(leg.rating(), years) * Ladder.residualDiscount(leg, years);
    }

    private void addOption(ModelledInstrument instrument) {
        add(Rating.GOV, 0, timeline.discount() * bumped(instrument, 0, false)[0]);
        addSensitivities(instrument, false);
        addSensitivities(instrument, true);
    }

    /** What the option discounts with a spread becomes bonds of its rating, and the rest risk-free ones. */
    private void addSensitivities(ModelledInstrument instrument, boolean rated) {
        double[] bumped = bumped(instrument, BUMP, rated);
        // Central differences: an option gains from a bend in either direction, which is no sensitivity.
        double[] opposite = bumped(instrument, -BUMP, rated);

        for (int i = 0; i < tenors.length; i++) {
            double bond = timeline.discount() * (opposite[i + 1] - bumped[i + 1]) / (2 * BUMP);
            add(rated ? instrument.rating() : Rating.GOV, tenors[i], bond);
            add(Rating.GOV, 0, -bond);
        }
    }

    private double[] bumped(ModelledInstrument instrument, double bump, boolean rated) {
        double[] values = new double[tenors.length + 1];
        instrument.revalue(new Bumps(instrument.rating(), bump, rated), values);
        return values;
    }

    private void add(Rating rating, double years, double value) {
        double[] byNode = values.computeIfAbsent(rating, key -> new double[MATURITIES.length]);
        int next = after(MATURITIES, years);
        double share = Math.min((years - MATURITIES[next - 1]) / (MATURITIES[next] - MATURITIES[next - 1]), 1);
        byNode[next - 1] += (1 - share) * value;
        byNode[next] += share * value;
    }

    /** The index of the first of some rising maturities that lies beyond this one, or of the last. */
    private static int after(double[] maturities, double years) {
        int found = Arrays.binarySearch(maturities, years);
        return Math.min(found >= 0 ? found + 1 : -found - 1, maturities.length - 1);
    }

    /** A path on which nothing moves, then one for each tenor on which that zero rate alone moves a little. */
    private final class Bumps implements Outcome {
        private final Rating rating;
        private final boolean rated;
        private final float[][] moves;

        Bumps(Rating rating, double bump, boolean rated) {
            this.rated = rated;
            this.rating = rating;
            moves = new float[tenors.length][tenors.length + 1];
            for (int i = 0; i < tenors.length; i++) {
                moves[i][i + 1] = (float) (bump / tenors[i]);
            }
        }

        @Override
        public Horizon horizon() {
            return timeline.horizon();
        }

        @Override
        public Rating rating() {
            return rating;
        }

        @Override
        public int paths() {
            return tenors.length + 1;
        }

        @Override
        public float[][] rateMoves() {
            return rated ? new float[tenors.length][paths()] : moves;
        }

        @Override
        public void addValue(CashFlows leg, boolean withSpread, double[] byPath) {
            double unmoved = 0;
            for (Payment payment : leg.payments()) {
                Claim claim = timeline.claim(payment);
                double value = claim.value() * (withSpread ? spreadDiscount(leg, claim) : 1) / timeline.discount();
                unmoved += value;
                if (withSpread != rated) {
                    continue;
                }
                double years = claim.rateDay().remaining;
                int next = after(tenors, years);
                if (next == 0 || years >= tenors[next]) {
                    byPath[next + 1] -= value * moves[next][next + 1] * years;
                } else {
                    double share = (years - tenors[next - 1]) / (tenors[next] - tenors[next - 1]);
                    byPath[next] -= value * moves[next - 1][next] * (1 - share) * tenors[next - 1];
                    byPath[next + 1] -= value * moves[next][next + 1] * share * tenors[next];
                }
            }
            for (int path = 0; path < paths(); path++) {
                byPath[path] += unmoved;
            }
        }
    }
}
