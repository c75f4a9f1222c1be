package dev.headroom.quant.pricing.bonds;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Instrument;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.Pricer;
import dev.headroom.quant.pricing.PricingBasis;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.util.List;

/**
 * Cash is free of credit risk, whatever its rating, and earns today's forward rate. Foreign cash whose currency has no
 * curve earns the reporting currency's.
 */
final class CashPricer implements Pricer {
    @Override
    public PricingBasis basis(Position position, PricingMarket market) {
        String currency = position.currency();
        return market.fit(FactorId.rates(currency)).isPresent()
                ? PricingBasis.of(currency)
                : PricingBasis.undiscounted(currency, market.reportingCurrency());
    }

    @Override
    public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
        return Pricer.each(positions, position -> {
            if (!market.basis().curve().currency().equals(position.currency())) {
                warnings.add(
                        "There is no " + position.currency() + " curve, so this cash earns the rate of "
                                + market.reportingCurrency(),
                        position);
            }
            return CashFlows.of(List.of(Payment.fixed(0, position.notional())), Rating.GOV, market);
        });
    }
}
