package dev.headroom.quant.capital.undertaking;

import org.jspecify.annotations.Nullable;

/**
 * One segment's volumes, net of reinsurance.
 *
 * @param premium to be earned in the next 12 months
 * @param lastPremium earned in the last 12
 * @param futurePremium to be earned beyond 12 months
 * @param diversification the geographical factor; 1 is none
 * @param nonProportional whether it has non-proportional reinsurance
 * @param provisions for the minimum capital requirement; the reserve if absent
 * @param written premiums of the last 12 months, for the same; the last premium if absent
 */
public record SegmentVolumes(
        double premium,
        double lastPremium,
        double futurePremium,
        double reserve,
        double diversification,
        boolean nonProportional,
        @Nullable Double provisions,
        @Nullable Double written) {
    public SegmentVolumes {
        Stated.amount("premium", premium);
        Stated.amount("lastPremium", lastPremium);
        Stated.amount("futurePremium", futurePremium);
        Stated.amount("reserve", reserve);
        Stated.share("diversification", diversification);
        Stated.signed("provisions", provisions == null ? 0 : provisions);
        Stated.signed("written", written == null ? 0 : written);
    }

    public double mcrProvisions() {
        return Math.max(provisions == null ? reserve : provisions, 0);
    }

    public double mcrPremiums() {
        return Math.max(written == null ? lastPremium : written, 0);
    }
}
