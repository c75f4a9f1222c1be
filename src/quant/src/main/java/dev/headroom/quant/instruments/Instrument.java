package dev.headroom.quant.instruments;

import dev.headroom.quant.curve.ZeroCurve;
import dev.headroom.quant.market.Rating;

/** A position priced on one date. Amounts are signed: what is owed, or held short, is negative. */
public sealed interface Instrument permits CashFlows, ModelledInstrument {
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
}
