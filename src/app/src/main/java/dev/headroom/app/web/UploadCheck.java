package dev.headroom.app.web;

import dev.headroom.dashboard.Views;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.Reconciliation;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An uploaded portfolio against its own file, on the pipeline's latest markets.
 *
 * @param value Headroom's; absent if those markets cannot value the portfolio
 * @param refusal why they cannot
 * @param excess why the file does not reconcile, if too much of it is left out or unexplained
 */
record UploadCheck(
        @Nullable Double value,
        @Nullable Reconciliation reconciliation,
        List<String> warnings,
        @Nullable String refusal,
        @Nullable String excess) {
    static UploadCheck of(Portfolio portfolio, Views views) {
        Warnings warnings = new Warnings();
        portfolio.warnings().forEach(warnings::add);
        PricingMarket market;
        List<PricedPosition> priced;
        try {
            market = PricingMarket.of(LiveParameters.of(portfolio, views));
            priced = PricedPosition.all(portfolio, market, warnings);
        } catch (BadInputException e) {
            return new UploadCheck(null, null, portfolio.warnings(), e.getMessage(), null);
        }
        Reconciliation reconciliation = Reconciliation.of(portfolio, priced, market, warnings);
        String excess = null;
        try {
            Reconciliation.required(portfolio, priced, market, new Warnings());
        } catch (BadInputException e) {
            excess = e.getMessage();
        }
        return new UploadCheck(
                priced.stream().mapToDouble(PricedPosition::value).sum(),
                reconciliation,
                warnings.list(),
                null,
                excess);
    }
}
