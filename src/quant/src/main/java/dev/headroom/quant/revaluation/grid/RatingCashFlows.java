package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.revaluation.grid.Timeline.Claim;
import java.util.List;

/** The payments of all issuers of one rating, at one horizon, valued as if none of them migrates. */
public final class RatingCashFlows {
    private final int state;
    private final GridWeights terms;
    private final double rollDown;
    private final double spreadIncome;

    RatingCashFlows(List<CashFlows> legs, int state, Timeline timeline) {
        this.state = state;

        GridWeights.Builder builder = timeline.terms();
        double today = 0;
        double withoutIncome = 0;
        for (CashFlows leg : legs) {
            today += leg.value();
            double rolled = 0;
            for (int i = 0; i < leg.payments().size(); i++) {
                Payment payment = leg.payments().get(i);
                Claim claim = timeline.claim(payment);
                builder.add(
                        claim, claim.day().spreadDiscount(state, state) * residualDiscount(leg, claim.day().remaining));
                rolled += claim.value() * leg.spreadDiscount(i);
            }
            withoutIncome += rolled;
        }
        terms = builder.build();
        boolean hasSpread = state != CreditStates.RISK_FREE || legs.stream().anyMatch(leg -> leg.residualSpread() != 0);
        rollDown = withoutIncome - today;
        spreadIncome = hasSpread ? terms.base() - withoutIncome : 0;
    }

    public static double residualDiscount(CashFlows leg, double years) {
        return leg.residualSpread() == 0 ? 1 : Math.exp(-leg.residualSpread() * years);
    }

    void addTo(GridGains gains, PriceMoves moves) {
        gains.rollDown += rollDown;
        gains.spreadIncome += spreadIncome;
        terms.addTo(gains, moves, state);
    }
}
