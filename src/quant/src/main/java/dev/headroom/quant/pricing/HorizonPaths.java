package dev.headroom.quant.pricing;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import org.jspecify.annotations.Nullable;

/** Some paths at a horizon, on all of which an issuer has one rating. Arrays may be longer than {@link #paths}. */
public interface HorizonPaths {
    Horizon horizon();

    /** The issuer's rating at the horizon; {@code GOV} when it has defaulted or has no credit risk. */
    Rating rating();

    int paths();

    /** By {@link PricingMarket#rateTenors} and path, as {@link dev.headroom.quant.models.rates.RateDynamics} defines them. */
    float[][] rateMoves();

    /** By path, the level of the instrument's {@linkplain ModelledInstrument#volatility surface} over today's, less one; null while it stands still. */
    default float @Nullable [] volatilityMoves() {
        return null;
    }

    /**
     * Adds, by path, what a leg is worth at the horizon, with its earlier payments grown at today's forward rates.
     *
     * @param leg made when the instrument was priced, with its rating and within its {@link Instrument#years}
     * @param withSpread whether to discount at the spread of {@link #rating} and the leg's residual spread as well
     */
    void addValue(CashFlows leg, boolean withSpread, double[] byPath);
}
