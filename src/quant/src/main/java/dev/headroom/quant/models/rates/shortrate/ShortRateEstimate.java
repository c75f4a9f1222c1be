package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import java.util.Arrays;
import java.util.List;

/**
 * What an estimator found.
 *
 * @param statistics what this estimator alone has to say of its fit
 */
record ShortRateEstimate<P extends FactorProcess>(P process, boolean converged, NamedValues statistics) {
    /** The published form, with the model's volatilities beside those observed. */
    ModelFit toFit(String model, CurveMoves moves) {
        double[] tenors = moves.tenors();
        NamedValues fit = statistics
                .with("tenors", tenors)
                .with("observedVolatilities", moves.volatilities())
                .with(
                        "modelVolatilities",
                        Arrays.stream(tenors).map(process::zeroRateVolatility).toArray())
                .with("volatilityRmse", moves.misfit(process));
        List<String> warnings = converged
                ? List.of()
                : List.of("the " + model + " estimate did not converge; the best parameters found are used");
        return new ModelFit(model, process.parameters(), NamedValues.EMPTY, fit, moves.warnings()).warnedOf(warnings);
    }
}
