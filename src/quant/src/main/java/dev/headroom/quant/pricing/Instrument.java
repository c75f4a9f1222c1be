package dev.headroom.quant.pricing;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.ZeroCurve;

/** A position priced on one date. Amounts are signed: what is owed, or held short, is negative. */
public sealed interface Instrument permits CashFlows, ModelledInstrument, FactorInstrument {
    /** Today's value, with accrued interest. */
    double value();

    /** Today's value if the risk-free curve were this one and spreads stayed as they are. */
    double valueOn(ZeroCurve riskFree);

    /** The rating from which the issuer migrates, as {@link PricingMarket#ratingOf} gives it. */
    Rating rating();

    /** The time to the last payment. */
    double years();

    /** The duration that the standard formula's spread charge uses. */
    double modifiedDuration();

    /** The root-mean-square error of its revaluation at one year, as an amount; zero when that is exact. */
    default double proxyError() {
        return 0;
    }
}
