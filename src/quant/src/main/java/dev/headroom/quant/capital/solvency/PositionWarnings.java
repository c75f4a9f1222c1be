package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.capital.modules.BestEstimates;
import dev.headroom.quant.capital.undertaking.LifeBusiness;
import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.pricing.Warnings;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a reader of a position must know of the undertaking and its own funds. */
final class PositionWarnings {
    private PositionWarnings() {}

    static void add(
            Undertaking undertaking,
            SolvencyPosition.UnderBothRules standard,
            SolvencyPosition.@Nullable UnderBothRules internal,
            Warnings warnings) {
        if (!undertaking.notGiven().isEmpty()) {
            warnings.add("Not given, and counted as zero: " + String.join(", ", undertaking.notGiven()));
        }
        SolvencyFigures figures = standard.current();
        BestEstimates provisions = figures.balanceSheet().bestEstimates();
        boolean life = provisions.life() != 0
                || provisions.unitLinked() != 0
                || (figures.life() != null && figures.life().total() > 0);
        boolean nonLife = provisions.nonLife() != 0
                || (figures.nonLife() != null && figures.nonLife().total() > 0);
        if ((life || provisions.slt() != 0) && nonLife) {
            warnings.add(
                    "The undertaking is a composite of life and non-life business. It is treated as one, though articles 38 and 252 split its risk margin and MCR");
        }
        if (life && LifeBusiness.NONE.equals(undertaking.life())) {
            warnings.add("Life is none, but the portfolios' liabilities count as life business");
        }
        double withProfit = undertaking.discretionaryOrNone().benefits()
                + (undertaking.mcr() == null ? 0 : undertaking.mcr().guaranteed());
        if (withProfit > Math.max(provisions.life() + provisions.slt(), 0)) {
            warnings.add(
                    "The discretionary and guaranteed benefits are more than the life best estimate, of which they are parts");
        }
        if (undertaking.mcr() != null
                && Stream.of(undertaking.nonLifeOrNone(), undertaking.nsltOrNone())
                        .anyMatch(business -> business.charges().getOrDefault("premiumReserve", 0.0) > 0)) {
            warnings.add(
                    "A premiumReserve that is given has no segments, so its business adds nothing to the linear MCR");
        }
        ofTier1(standard, "standard formula", warnings);
        if (internal != null) {
            ofTier1(internal, "internal model", warnings);
        }
    }

    private static void ofTier1(SolvencyPosition.UnderBothRules both, String method, Warnings warnings) {
        ofTier1(both.current(), method + ", today", warnings);
        ofTier1(both.from2027(), method + ", from 2027", warnings);
    }

    private static void ofTier1(SolvencyFigures figures, String variant, Warnings warnings) {
        if (figures.ownFunds().lacksTier1ForScr(figures.scr())) {
            warnings.add("Tier 1 is under 50% of the SCR (" + variant + ")");
        }
        if (figures.mcr() != null
                && figures.ownFunds().lacksTier1ForMcr(figures.mcr().total())) {
            warnings.add("Tier 1 is under 80% of the MCR (" + variant + ")");
        }
    }
}
