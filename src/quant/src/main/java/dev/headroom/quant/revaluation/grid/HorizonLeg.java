package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.revaluation.grid.Timeline.Claim;
import java.util.Arrays;
import java.util.List;

/** One leg's payments seen from a horizon, and the factors by which their spread then discounts them. */
final class HorizonLeg {
    /** An issuer's own move counts for less than its first order beyond this spread times maturity, as prices flatten out. */
    private static final double FLATTENING = 0.2;

    private final CashFlows flows;
    private final CreditTerms terms;
    private final int from;
    private final Claim[] claims;
    private final double[] held;

    /** @param earns whether the spread is earned up to the horizon */
    HorizonLeg(CashFlows flows, Timeline timeline, boolean earns) {
        this.flows = flows;
        terms = new CreditTerms(flows, timeline.market());
        from = CreditStates.of(flows.rating());
        claims = flows.payments().stream().map(timeline::claim).toArray(Claim[]::new);
        held = new double[claims.length];
        Arrays.setAll(held, i -> earns ? earned(i) : flows.spreadDiscount(i));
    }

    CashFlows flows() {
        return flows;
    }

    CreditTerms terms() {
        return terms;
    }

    int size() {
        return claims.length;
    }

    Claim claim(int payment) {
        return claims[payment];
    }

    /** A payment's discount if its issuer keeps its rating. */
    double held(int payment) {
        return held[payment];
    }

    /** The same after a move to a rating of the scale, or to the leg's own. */
    double discount(int payment, int state) {
        if (state == from) {
            return held[payment];
        }
        double[] discounts = claims[payment].day().spreadDiscounts(from);
        return held[payment] * discounts[state] / discounts[from];
    }

    /** How the leg's spread moves in such a state. */
    List<Movers.Share> movers(int state) {
        return Movers.of(
                terms.followsRating() ? state : CreditStates.RISK_FREE, terms.ownBase(CreditStates.rating(state)));
    }

    /** What the leg loses, to first order, if its issuer's spread alone rises by as much again as its base. */
    double issuerExposure() {
        double base = terms.base(flows.rating());
        double exposure = 0;
        for (int i = 0; i < claims.length; i++) {
            double exponent = base * claims[i].day().remaining;
            exposure += claims[i].value() * held[i] * exponent / (1 + exponent / FLATTENING);
        }
        return exposure;
    }

    /** What the spread earns up to the horizon, whether or not that counts. */
    double income() {
        double income = 0;
        for (int i = 0; i < claims.length; i++) {
            income += claims[i].value() * (earned(i) - flows.spreadDiscount(i));
        }
        return income;
    }

    private double earned(int payment) {
        Timeline.Day day = claims[payment].day();
        return day.spreadDiscount(from, from) * RatingCashFlows.residualDiscount(flows, day.remaining);
    }
}
