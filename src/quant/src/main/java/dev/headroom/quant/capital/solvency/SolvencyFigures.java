package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.capital.modules.CounterpartyRisk;
import dev.headroom.quant.capital.modules.EligibleFunds;
import dev.headroom.quant.capital.modules.MinimumRequirement;
import dev.headroom.quant.capital.modules.UnderwritingRisk;
import dev.headroom.quant.capital.standard.MarketCharges;
import dev.headroom.quant.capital.undertaking.DiscretionaryBenefits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The position under one set of rules and one market module. A figure that is absent is not given.
 *
 * @param adjustmentTp for the loss-absorbing capacity of technical provisions; negative
 * @param adjustmentTax for that of deferred taxes; negative
 * @param scrRatio eligible own funds over the SCR: 1.5 is 150%. Absent when the SCR is zero
 */
public record SolvencyFigures(
        MarketModule market,
        CounterpartyRisk.CounterpartyCharges counterparty,
        UnderwritingRisk.@Nullable LifeCharges life,
        UnderwritingRisk.@Nullable HealthCharges health,
        UnderwritingRisk.@Nullable NonLifeCharges nonLife,
        double intangible,
        double bscr,
        double netBscr,
        @Nullable Double operational,
        @Nullable Double adjustmentTp,
        @Nullable Double adjustmentTax,
        double scr,
        @Nullable MinimumRequirement mcr,
        BalanceSheet balanceSheet,
        EligibleFunds ownFunds,
        @Nullable Double scrRatio,
        @Nullable Double mcrRatio) {
    /** The market module. The internal model has only a total. */
    public record MarketModule(
            @Nullable Double interest,
            @Nullable Double interestUp,
            @Nullable Double interestDown,
            @Nullable Double equity,
            @Nullable Double property,
            @Nullable Double spread,
            @Nullable Double concentration,
            @Nullable Double currency,
            double total,
            MarketCharges.@Nullable EquityLosses equityLosses) {
        static MarketModule of(MarketCharges all) {
            return new MarketModule(
                    all.interest(),
                    all.interestUp(),
                    all.interestDown(),
                    all.equity(),
                    all.property(),
                    all.spread(),
                    all.concentration(),
                    all.currency(),
                    all.total(),
                    all.equityLosses());
        }

        static MarketModule modelled(double total) {
            return new MarketModule(null, null, null, null, null, null, null, null, total, null);
        }
    }

    /** The modules' totals, in the order of {@link DiscretionaryBenefits#MODULES}. */
    public double[] modules() {
        return new double[] {
            market.total(),
            counterparty.total(),
            life == null ? 0 : life.total(),
            health == null ? 0 : health.total(),
            nonLife == null ? 0 : nonLife.total()
        };
    }

    /** What joining the modules saves; negative. */
    public double diversification() {
        return bscr - intangible - Arrays.stream(modules()).sum();
    }
}
