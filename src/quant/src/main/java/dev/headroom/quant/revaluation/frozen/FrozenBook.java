package dev.headroom.quant.revaluation.frozen;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A portfolio as it will stand at a horizon if it is left alone and no issuer migrates, as zero-coupon bonds at fixed
 * maturities. It is small whatever the portfolio, and gives the loss on any later market.
 *
 * @param value net assets on the day it was frozen
 */
public record FrozenBook(double value, List<Leg> legs, List<Convexity> convexities) {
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
    }

    /** The loss, as the VaR defines it, if the horizon comes with these prices. */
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

    public boolean hasCreditRisk() {
        return legs.stream().anyMatch(leg -> leg.rating() != Rating.GOV);
    }

    /** The index of the first of some rising numbers that lies beyond this one, or of the last. */
    static int after(double[] rising, double number) {
        int found = Arrays.binarySearch(rising, number);
        return Math.min(found >= 0 ? found + 1 : -found - 1, rising.length - 1);
    }
}
