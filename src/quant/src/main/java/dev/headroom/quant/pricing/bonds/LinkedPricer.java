package dev.headroom.quant.pricing.bonds;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.FallbackSettings;
import dev.headroom.quant.pricing.Instrument;
import dev.headroom.quant.pricing.Pricer;
import dev.headroom.quant.pricing.PricingBasis;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Prices what is linked to a price index: the real amounts of a bond or a liability, times the index's latest level over
 * their base, on the real curve. There is no indexation lag and no deflation floor.
 *
 * @param real prices the same position without the index
 */
public record LinkedPricer(Pricer real) implements Pricer {
    /** Without an index, whose level then counts as 1, a base is the inverse of the index ratio and so is near 1. */
    private static final double LARGEST_INVERSE_RATIO = 3;

    @Override
    public Set<FactorId> factors(Position position, String reportingCurrency) {
        Set<FactorId> factors = new HashSet<>(real.factors(position, reportingCurrency));
        factors.add(FactorId.real(position.currency()));
        factors.add(index(position));
        return factors;
    }

    @Override
    public PricingBasis basis(Position position, PricingMarket market) {
        PricingBasis nominal = real.basis(position, market);
        FactorId curve = FactorId.real(position.currency());
        return market.fit(curve).isPresent()
                ? nominal.indexed(curve, index(position))
                : nominal.indexedWithoutRealCurve(index(position));
    }

    @Override
    public List<Instrument> price(List<Position> positions, PricingMarket market, Warnings warnings) {
        if (market.basis().lessInflation()) {
            String warning = String.format(
                    Locale.ROOT,
                    "There is no real curve, so the nominal curve less inflation of %.2f%% (fallback.inflation) stands in, and"
                            + " expected inflation does not move",
                    100 * market.settings().section(FallbackSettings.class).inflation());
            positions.forEach(position -> warnings.add(warning, position));
        }
        return real.price(
                positions.stream().map(position -> indexed(position, market)).toList(), market, warnings);
    }

    @Override
    public double accrued(Position position, PricingMarket market) {
        return real.accrued(indexed(position, market), market);
    }

    /** The position with its amounts in today's money. */
    private static Position indexed(Position position, PricingMarket market) {
        Double base = position.baseIndex();
        if (base == null) {
            return position;
        }
        require(base > 0 && base < 1e18, "the base_index of %s is %s; it must be above 0", position.id(), base);
        FactorFit index = market.fit(index(position)).orElseThrow();
        require(
                index.date() != null || (position.index().isBlank() && base < LARGEST_INVERSE_RATIO),
                "%s has a base_index, but there is no level of %s up to %s to compare it with; name a cpi series as its index and"
                        + " add a levels file, or give the notional in today's money and no base_index",
                position.id(),
                index.factor(),
                market.asOf());
        return position.times(index.level() / base);
    }

    private static FactorId index(Position position) {
        return new FactorId(
                position.currency(), LevelKind.CPI.toString(), position.index().strip());
    }
}
