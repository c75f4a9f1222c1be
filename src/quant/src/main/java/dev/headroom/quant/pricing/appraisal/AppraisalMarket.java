package dev.headroom.quant.pricing.appraisal;

import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.settings.Settings;
import java.util.function.Supplier;

/**
 * The market on which a contract is valued. One curve is enough for terms that give their model's parameters.
 *
 * @param calibrated calibrates on demand, and throws {@link dev.headroom.quant.market.history.WarmingUpException} when the
 *     history is too short
 */
public record AppraisalMarket(DatedCurve riskFree, Settings settings, Supplier<ModelParameters> calibrated) {
    /** The market of a run. */
    public static AppraisalMarket of(ModelParameters parameters) {
        return new AppraisalMarket(parameters.riskFree(), parameters.typedSettings(), () -> parameters);
    }
}
