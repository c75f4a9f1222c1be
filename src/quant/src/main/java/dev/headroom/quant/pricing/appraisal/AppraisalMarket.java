package dev.headroom.quant.pricing.appraisal;

import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.models.rates.implied.SwaptionMarket;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.settings.Settings;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The market on which a contract is valued. One curve is enough for terms that give their model's parameters.
 *
 * @param calibrated calibrates on demand, and throws {@link dev.headroom.quant.market.history.WarmingUpException} when the
 *     history is too short
 */
public record AppraisalMarket(
        DatedCurve riskFree,
        Settings settings,
        Supplier<ModelParameters> calibrated,
        Optional<SwaptionMarket> swaptions) {
    /** A market with no option prices. */
    public AppraisalMarket(DatedCurve riskFree, Settings settings, Supplier<ModelParameters> calibrated) {
        this(riskFree, settings, calibrated, Optional.empty());
    }

    /** The market of a run's reporting currency. */
    public static AppraisalMarket of(ModelParameters parameters) {
        return of(PricingMarket.of(parameters));
    }

    /** The market of one currency in a run. */
    public static AppraisalMarket of(PricingMarket market) {
        ModelParameters parameters = market.parameters();
        return new AppraisalMarket(
                parameters.riskFree(),
                market.settings(),
                () -> parameters,
                market.fit(SwaptionMarket.factor(parameters.currency()))
                        .map(fit -> SwaptionMarket.of(parameters.riskFree(), fit)));
    }
}
