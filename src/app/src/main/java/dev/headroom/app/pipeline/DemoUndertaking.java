package dev.headroom.app.pipeline;

import dev.headroom.quant.capital.undertaking.Counterparty;
import dev.headroom.quant.capital.undertaking.DiscretionaryBenefits;
import dev.headroom.quant.capital.undertaking.HealthBusiness;
import dev.headroom.quant.capital.undertaking.LifeBusiness;
import dev.headroom.quant.capital.undertaking.McrBasis;
import dev.headroom.quant.capital.undertaking.NonLifeBusiness;
import dev.headroom.quant.capital.undertaking.OperationalVolumes;
import dev.headroom.quant.capital.undertaking.OwnFundItems;
import dev.headroom.quant.capital.undertaking.ProjectedFlows;
import dev.headroom.quant.capital.undertaking.RiskMarginBasis;
import dev.headroom.quant.capital.undertaking.TaxBasis;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.synthetic.DemoPortfolios;
import java.util.List;
import java.util.Map;

/** The demo's insurer as an undertaking: made-up figures for all that its portfolio does not hold. */
public final class DemoUndertaking {
    private DemoUndertaking() {}

    public static Undertaking lifeInsurer() {
        Portfolio portfolio = DemoPortfolios.wholeInsurer();
        Map<String, Double> charges = Map.of(
                "mortality",
                4e6,
                "longevity",
                4.5e7,
                "disability",
                0.0,
                "expense",
                9e6,
                "revision",
                0.0,
                "lapse",
                1.2e7,
                "catastrophe",
                2e6);
        return new Undertaking(
                "Demo Life",
                portfolio.currency(),
                List.of(portfolio.id()),
                List.of(new Counterparty(
                        "Reinsurer", Counterparty.Claim.REINSURANCE, 2e7, 8e6, 0, Rating.AA, null, false)),
                new LifeBusiness(charges, ProjectedFlows.NONE, 0, 0),
                HealthBusiness.NONE,
                NonLifeBusiness.NONE,
                new OperationalVolumes(9e7, 8.5e7, 0, 0, 0, 0, 0, false),
                new DiscretionaryBenefits(1.5e7, Map.of("market", 0.1)),
                new TaxBasis(0.25, 1e8, 4e7),
                new RiskMarginBasis(null, List.of()),
                new McrBasis(4e6, 1.3e8, 3e8, 2e7),
                new OwnFundItems(0, 4e7, 0, 0, 0, 5e6, 5e7),
                0,
                1e7);
    }
}
