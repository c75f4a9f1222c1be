package dev.headroom.quant.pricing;

import dev.headroom.quant.factor.FactorId;
import org.jspecify.annotations.Nullable;

/**
 * The curves on which a position is discounted, and the units in which it is paid. Positions on one basis make a
 * sub-book, which is revalued as a whole and then converted.
 *
 * @param currency of its amounts
 * @param curve the factor that gives its discount curve
 * @param spreads the factor that gives its spreads and migration, if it has credit risk
 * @param index a level that all its amounts grow with from today, such as a price index
 * @param lessInflation whether the curve is a nominal one that stands in for a real one, less {@code fallback.inflation}
 */
public record PricingBasis(
        String currency,
        FactorId curve,
        FactorId spreads,
        @Nullable FactorId index,
        boolean lessInflation) {
    /** A currency's risk-free curve and its spreads by rating. */
    public static PricingBasis of(String currency) {
        return new PricingBasis(currency, FactorId.rates(currency), FactorId.credit(currency), null, false);
    }

    /** For what is worth an amount of one currency without being discounted, and so needs no curve of its own. */
    public static PricingBasis undiscounted(String currency, String reportingCurrency) {
        return new PricingBasis(
                currency, FactorId.rates(reportingCurrency), FactorId.credit(reportingCurrency), null, false);
    }

    public PricingBasis withSpreads(FactorId other) {
        return new PricingBasis(currency, curve, other, index, lessInflation);
    }

    public PricingBasis indexed(FactorId realCurve, FactorId level) {
        return new PricingBasis(currency, realCurve, spreads, level, false);
    }

    /** The same without a real curve. This basis's own stands in, and gives its moves. */
    public PricingBasis indexedWithoutRealCurve(FactorId level) {
        return new PricingBasis(currency, curve, spreads, level, true);
    }
}
