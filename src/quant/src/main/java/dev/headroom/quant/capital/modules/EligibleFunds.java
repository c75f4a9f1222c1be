package dev.headroom.quant.capital.modules;

import dev.headroom.quant.capital.undertaking.OwnFundItems;
import org.jspecify.annotations.Nullable;

/**
 * Own funds within the limits of article 82. The tiers are as eligible for the SCR.
 *
 * @param eligibleMcr absent without a minimum capital requirement
 */
public record EligibleFunds(
        double tier1,
        double restrictedTier1,
        double tier2,
        double tier3,
        double eligibleScr,
        @Nullable Double eligibleMcr) {
    /** Restricted items may be a fifth of tier 1 with them, which is a quarter of it without. */
    private static final double RESTRICTED_SHARE = 0.25;

    private static final double LOWER_TIERS_OF_SCR = 0.5;
    private static final double TIER_3_OF_SCR = 0.15;
    private static final double TIER_2_OF_MCR = 0.2;

    /** The excess is that of assets, with the deferred tax asset, over liabilities. */
    public static EligibleFunds of(
            double excess, double taxAsset, OwnFundItems items, double scr, @Nullable MinimumRequirement mcr) {
        double tier1 = excess - items.dividends() - taxAsset;
        double restricted = Math.min(items.restrictedTier1(), Math.max(RESTRICTED_SHARE * tier1, 0));
        double basicTier2 = items.tier2() + items.restrictedTier1() - restricted;
        double tier2 = Math.min(basicTier2 + items.ancillaryTier2(), LOWER_TIERS_OF_SCR * scr);
        double tier3 = Math.min(
                items.tier3() + items.ancillaryTier3() + taxAsset,
                Math.min(TIER_3_OF_SCR * scr, LOWER_TIERS_OF_SCR * scr - tier2));
        return new EligibleFunds(
                tier1,
                restricted,
                tier2,
                tier3,
                tier1 + restricted + tier2 + tier3,
                mcr == null ? null : tier1 + restricted + Math.min(basicTier2, TIER_2_OF_MCR * mcr.total()));
    }

    /** Whether tier 1 is less than the lower tiers leave to it of the SCR. */
    public boolean lacksTier1ForScr(double scr) {
        return tier1 + restrictedTier1 < (1 - LOWER_TIERS_OF_SCR) * scr;
    }

    public boolean lacksTier1ForMcr(double mcr) {
        return tier1 + restrictedTier1 < (1 - TIER_2_OF_MCR) * mcr;
    }
}
