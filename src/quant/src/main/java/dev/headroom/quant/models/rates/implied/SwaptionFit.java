package dev.headroom.quant.models.rates.implied;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.market.Tenor;
import java.util.List;

/**
 * A rate model fitted to swaptions. Volatilities are normal ones, in basis points a year.
 *
 * @param model serves for risk-neutral paths and values only
 * @param rmseBp the root-mean-square error, in which all swaptions count equally
 */
public record SwaptionFit(ModelFit model, double rmseBp, List<Repriced> swaptions) {
    /** One swaption's volatility in the market and in the model. */
    public record Repriced(Tenor expiry, Tenor tenor, double marketBp, double modelBp) {}
}
