package dev.headroom.quant.revaluation.frozen;

import dev.headroom.quant.Added;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.pricing.FactorInstrument;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingBasis;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.revaluation.Revaluer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A portfolio as it will stand at a horizon if it is left alone and no issuer migrates, as zero-coupon bonds at fixed
 * maturities. It is small whatever the portfolio, and gives the loss on any later market.
 *
 * @param value net assets on the day it was frozen
 * @param legs and the convexities, of what is discounted on the reporting currency's own curves
 * @param parts all else
 */
public record FrozenBook(
        double value,
        List<Leg> legs,
        List<Convexity> convexities,
        @Added List<FrozenPart> parts) {
    /** Years from the horizon: cash, half a year, every year to 30, then every fifth. */
    static final double[] MATURITIES = IntStream.range(0, 56)
            .mapToDouble(i -> i <= 2 ? i / 2.0 : i <= 31 ? i - 1 : 30 + 5 * (i - 31))
            .toArray();

    /** The bonds of one rating, by maturity; the amounts are already discounted from the horizon. */
    @SuppressWarnings("ArrayRecordComponent") // Stored packed, and never compared.
    public record Leg(Rating rating, double[] amounts) {}

    /** A market's prices of zero-coupon bonds. */
    public interface Prices {
        double discount(Rating rating, double years);

        static Prices of(PricingMarket market) {
            return (rating, years) -> market.riskFree().discount(years) * market.spreadDiscount(rating, years);
        }
    }

    public FrozenBook {
        legs = List.copyOf(legs);
        convexities = List.copyOf(convexities);
        parts = List.copyOf(parts);
    }

    public FrozenBook(double value, List<Leg> legs, List<Convexity> convexities) {
        this(value, legs, convexities, List.of());
    }

    /** Freezes the positions that a revaluer was made for. */
    public static FrozenBook of(List<PricedPosition> positions, Revaluer revaluer, Horizon horizon) {
        FrozenBook none = new FrozenBook(0, List.of(), List.of());
        FrozenBook home = none;
        List<FrozenPart> parts = new ArrayList<>();
        for (List<PricedPosition> held : Revaluer.byBasis(positions).values()) {
            PricingMarket market = held.get(0).market();
            FrozenBook bonds = revaluer.timeline(market.basis(), horizon)
                    .map(timeline -> StaticReplication.freeze(held, 0, timeline))
                    .orElse(none);
            List<FactorInstrument> others = held.stream()
                    .map(PricedPosition::instrument)
                    .filter(FactorInstrument.class::isInstance)
                    .map(FactorInstrument.class::cast)
                    .toList();
            if (market.basis().equals(PricingBasis.of(market.reportingCurrency()))) {
                home = bonds;
                bonds = none;
            }
            if (!others.isEmpty() || !bonds.legs.isEmpty()) {
                parts.add(FrozenPart.of(bonds, others, market, horizon));
            }
        }
        return new FrozenBook(
                positions.stream().mapToDouble(PricedPosition::value).sum(), home.legs, home.convexities, parts);
    }

    /** The loss if the horizon comes with this market; empty if that does not show all that the book depends on. */
    public OptionalDouble lossOn(PricingMarket later) {
        if ((hasCreditRisk() && later.parameters().credit() == null)
                || !parts.stream().allMatch(part -> part.isShownBy(later))) {
            return OptionalDouble.empty();
        }
        double loss = loss(Prices.of(later));
        for (FrozenPart part : parts) {
            loss -= part.worth(later);
        }
        return OptionalDouble.of(loss);
    }

    /** The loss, as the VaR defines it, if the horizon comes with these prices and the book has no other parts. */
    public double loss(Prices prices) {
        double loss = value;
        for (Leg leg : legs) {
            for (int node = 0; node < leg.amounts().length; node++) {
                loss -= leg.amounts()[node] * prices.discount(leg.rating(), MATURITIES[node]);
            }
        }
        for (Convexity convexity : convexities) {
            loss -= convexity.value(prices);
        }
        return loss;
    }

    boolean hasCreditRisk() {
        return legs.stream().anyMatch(leg -> leg.rating() != Rating.GOV);
    }

    /** The index of the first of some rising numbers that lies beyond this one, or of the last. */
    static int after(double[] rising, double number) {
        int found = Arrays.binarySearch(rising, number);
        return Math.min(found >= 0 ? found + 1 : -found - 1, rising.length - 1);
    }
}
