package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.capital.modules.BasicRequirement;
import dev.headroom.quant.capital.modules.BestEstimates;
import dev.headroom.quant.capital.modules.CounterpartyRisk;
import dev.headroom.quant.capital.modules.EligibleFunds;
import dev.headroom.quant.capital.modules.MinimumRequirement;
import dev.headroom.quant.capital.modules.RiskMargin;
import dev.headroom.quant.capital.modules.UnderwritingRisk;
import dev.headroom.quant.capital.standard.MarketCharges;
import dev.headroom.quant.capital.standard.MarketRisk;
import dev.headroom.quant.capital.standard.RuleBook;
import dev.headroom.quant.capital.standard.Rules;
import dev.headroom.quant.capital.undertaking.Counterparty;
import dev.headroom.quant.capital.undertaking.RiskMarginBasis;
import dev.headroom.quant.capital.undertaking.TaxBasis;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.settings.Settings;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One set of rules' balance sheet and modules, from which the position follows for any market module. */
final class Modules {
    /** The exposures that an undertaking which took over the liabilities could not avoid (article 38). */
    private static final Set<Counterparty.Claim> UNAVOIDABLE = Set.of(
            Counterparty.Claim.REINSURANCE,
            Counterparty.Claim.DEPOSIT,
            Counterparty.Claim.RECEIVABLE,
            Counterparty.Claim.OVERDUE);

    private final Undertaking undertaking;
    private final RuleBook rules;
    private final MarketCharges standardMarket;
    private final CounterpartyRisk.CounterpartyCharges counterparty;
    private final UnderwritingRisk.@Nullable LifeCharges life;
    private final UnderwritingRisk.@Nullable HealthCharges health;
    private final UnderwritingRisk.@Nullable NonLifeCharges nonLife;
    private final BestEstimates provisions;
    private final BalanceSheet balanceSheet;

    Modules(
            Undertaking undertaking,
            List<PricedPosition> assets,
            Liabilities liabilities,
            Rules chosen,
            Settings settings,
            Warnings warnings) {
        this.undertaking = undertaking;
        rules = RuleBook.of(chosen, settings);
        MarketRisk market = MarketRisk.of(assets, chosen, settings)
                .and(
                        liabilities.positions(),
                        (currency, today) -> liabilities.curve(currency).shocked());
        standardMarket = market.charges();
        CounterpartyRisk defaults = new CounterpartyRisk(rules);
        undertaking.counterpartiesOrNone().forEach(defaults::add);
        defaults.add(assets, undertaking.counterpartiesOrNone(), market, warnings);
        counterparty = defaults.charges();
        ZeroCurve curve = liabilities.curve(undertaking.currency()).withVa();
        life = undertaking.life() == null ? null : UnderwritingRisk.life(undertaking.life(), curve);
        health = undertaking.health() == null ? null : UnderwritingRisk.health(undertaking.health(), curve, rules);
        nonLife = undertaking.nonLife() == null ? null : UnderwritingRisk.nonLife(undertaking.nonLife(), rules);
        provisions = liabilities.bestEstimates();
        balanceSheet = BalanceSheet.of(undertaking, assets, provisions, riskMargin(liabilities));
    }

    SolvencyFigures standard() {
        return with(SolvencyFigures.MarketModule.of(standardMarket));
    }

    SolvencyFigures with(SolvencyFigures.MarketModule market) {
        double intangible = rules.figure("bscr.intangible") * undertaking.intangibles();
        BasicRequirement basic = basic(market.total(), counterparty.total(), intangible);
        TaxBasis tax = undertaking.tax();
        double deferred = UnderwritingRisk.orZero(balanceSheet.deferredTax());
        double beforeTax = balanceSheet.excess() + deferred;
        double relief = tax == null ? 0 : tax.deferred(beforeTax - basic.loss()) - tax.deferred(beforeTax);
        double scr = basic.loss() + relief;
        MinimumRequirement mcr = undertaking.mcr() == null
                ? null
                : MinimumRequirement.of(undertaking.mcr(), scr, undertaking, provisions, rules);
        EligibleFunds funds =
                EligibleFunds.of(balanceSheet.excess(), Math.max(-deferred, 0), undertaking.ownFundsOrNone(), scr, mcr);
        return new SolvencyFigures(
                market,
                counterparty,
                life,
                health,
                nonLife,
                intangible,
                basic.bscr(),
                basic.netBscr(),
                undertaking.operational() == null ? null : basic.operational(),
                undertaking.discretionary() == null ? null : basic.adjustmentTp(),
                tax == null ? null : relief,
                scr,
                mcr,
                balanceSheet,
                funds,
                scr > 0 ? funds.eligibleScr() / scr : null,
                mcr != null && mcr.total() > 0 ? UnderwritingRisk.orZero(funds.eligibleMcr()) / mcr.total() : null);
    }

    private BasicRequirement basic(double market, double defaults, double intangible) {
        double[] modules = {
            market,
            defaults,
            life == null ? 0 : life.total(),
            health == null ? 0 : health.total(),
            nonLife == null ? 0 : nonLife.total()
        };
        return BasicRequirement.of(modules, intangible, undertaking, provisions, rules);
    }

    private @Nullable Double riskMargin(Liabilities liabilities) {
        RiskMarginBasis basis = undertaking.riskMargin();
        if (basis == null) {
            return null;
        } else if (basis.amount() != null) {
            return basis.amount();
        }
        CounterpartyRisk kept = new CounterpartyRisk(rules);
        undertaking.counterpartiesOrNone().stream()
                .filter(party -> UNAVOIDABLE.contains(party.kind()))
                .forEach(kept::add);
        return RiskMargin.of(
                basic(0, kept.charges().total(), 0).loss(),
                basis.runOff().isEmpty() ? RiskMargin.runOff(liabilities.outflows()) : basis.runOff(),
                liabilities.curve(undertaking.currency()).basic(),
                rules);
    }
}
