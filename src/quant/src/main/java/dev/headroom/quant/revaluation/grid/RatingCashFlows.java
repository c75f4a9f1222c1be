package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.pricing.CashFlows;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The payments of all issuers at one horizon, valued as if none of them migrates, and summed by how their spread moves. */
public final class RatingCashFlows {
    private final Map<Integer, GridWeights> byMover = new TreeMap<>();
    private double rollDown;
    private double spreadIncome;
    private final boolean earns;

    RatingCashFlows(List<HorizonLeg> legs, Timeline timeline) {
        earns = timeline.earnsSpreads();
        Map<Integer, GridWeights.Builder> builders = new TreeMap<>();
        for (HorizonLeg leg : legs) {
            for (Movers.Share share : leg.movers(CreditStates.of(leg.flows().rating()))) {
                GridWeights.Builder builder = builders.computeIfAbsent(share.mover(), key -> timeline.terms());
                for (int i = 0; i < leg.size(); i++) {
                    builder.add(leg.claim(i), share.weight() * leg.held(i));
                }
            }
            double rolled = 0;
            for (int i = 0; i < leg.size(); i++) {
                rolled += leg.claim(i).value() * leg.flows().spreadDiscount(i);
            }
            spreadIncome += leg.income();
            rollDown += rolled - leg.flows().value();
        }
        builders.forEach((mover, builder) -> byMover.put(mover, builder.build()));
    }

    public static double residualDiscount(CashFlows leg, double years) {
        return leg.residualSpread() == 0 ? 1 : Math.exp(-leg.residualSpread() * years);
    }

    double spreadIncome() {
        return spreadIncome;
    }

    void addTo(GridGains gains, PriceMoves moves) {
        gains.rollDown += rollDown;
        gains.spreadIncome += earns ? spreadIncome : 0;
        byMover.forEach((mover, weights) -> weights.addTo(gains, moves, mover));
    }
}
