package dev.headroom.quant.pricing.indexed;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.Instrument;
import dev.headroom.quant.pricing.Pricer;
import dev.headroom.quant.pricing.PricingBasis;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;

/** Prices equity or property, which is worth its stated market value and follows an index of one kind. */
public record IndexPricer(LevelKind kind) implements Pricer {
    @Override
    public Set<FactorId> factors(Position position, String reportingCurrency) {
        return Set.of(index(position));
    }

    @Override
    public PricingBasis basis(Position position, PricingMarket market) {
        return PricingBasis.undiscounted(position.currency(), market.reportingCurrency());
    }

    @Override
    public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
        return Pricer.each(positions, position -> {
            Double stated = position.marketValue();
            if (stated == null) {
                throw new BadInputException(
                        position.id() + " is " + kind + " without a market value; give one in a column market_value");
            }
            FactorFit index = market.fit(index(position)).orElseThrow();
            if (position.index().isBlank()) {
                warnings.add("No index is named, so the prior for " + kind + " is used", position);
            }
            return new IndexHolding(
                    stated * growth(position, index, market.asOf(), warnings), index.factor(), market.riskFree());
        });
    }

    private FactorId index(Position position) {
        return new FactorId(
                position.currency(), kind.toString(), position.index().strip());
    }

    /** Today's index over that of the date on which the market value held. */
    private static double growth(Position position, FactorFit index, LocalDate asOf, Warnings warnings) {
        LocalDate held = position.valueDate();
        if (held == null) {
            return 1;
        }
        NavigableMap<LocalDate, Double> levels = index.history().byDate();
        Map.Entry<LocalDate, Double> then = levels.floorEntry(held);
        if (then == null) {
            warnings.add("The index has no level by the value date, so the market value is taken as today's", position);
            return 1;
        }
        if (held.isAfter(asOf)) {
            warnings.add("The value date is after the figure's, so the market value is taken as today's", position);
        }
        return levels.lastEntry().getValue() / then.getValue();
    }
}
