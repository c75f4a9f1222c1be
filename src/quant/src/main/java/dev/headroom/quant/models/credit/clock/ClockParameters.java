package dev.headroom.quant.models.credit.clock;

import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.numerics.filtering.CirProcess;

/**
 * The estimated numbers of the rating-clock model.
 *
 * @param process the intensity under the real-world measure
 * @param pricing the same under the pricing measure
 * @param noise the deviation of an observed spread from the model's
 * @param liquidity a constant spread for each rating of the scale
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared only as named values.
record ClockParameters(CirProcess process, CirProcess pricing, double noise, double recovery, double[] liquidity) {
    static ClockParameters of(CreditSettings.Parameters given, double recovery) {
        return new ClockParameters(
                new CirProcess(given.speed(), given.mean(), given.volatility()),
                new CirProcess(given.pricingSpeed(), given.pricingMean(), given.volatility()),
                given.noise(),
                recovery,
                new double[Rating.SCALE.size()]);
    }

    /**
     * The built-in calibration: the mean of the likelihood fits to US (1984 to 2023) and Australian (2005 to 2026) corporate
     * spreads, with their mean filtered intensity as the mean. The noise is twice theirs, since it is not fitted to the market
     * that uses it.
     */
    static ClockParameters builtIn(double recovery) {
        double[] liquidity = Rating.SCALE.stream()
                .mapToDouble(rating -> rating.index() < Rating.BBB.index() ? 0.006 : 0.008)
                .toArray();
        return new ClockParameters(
                new CirProcess(0.16, 2.8, 0.96), new CirProcess(0.17, 2.5, 0.96), 0.005, recovery, liquidity);
    }

    static ClockParameters from(NamedValues values) {
        double volatility = values.number("volatility");
        return new ClockParameters(
                new CirProcess(values.number("speed"), values.number("mean"), volatility),
                new CirProcess(values.number("pricingSpeed"), values.number("pricingMean"), volatility),
                values.number("noise"),
                values.number("recovery"),
                values.vector("liquiditySpreads"));
    }

    NamedValues addTo(NamedValues values) {
        return values.with("speed", process.speed())
                .with("mean", process.mean())
                .with("volatility", process.volatility())
                .with("pricingSpeed", pricing.speed())
                .with("pricingMean", pricing.mean())
                .with("noise", noise)
                .with("recovery", recovery)
                .with("liquiditySpreads", liquidity);
    }
}
