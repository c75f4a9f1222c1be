package dev.headroom.streaming.events;

import dev.headroom.quant.Added;
import dev.headroom.quant.factor.ModelParameters;

/**
 * A market's models, newly calibrated.
 *
 * @param required whether this date must be computed even if newer parameters follow
 * @param receivedAtMs when the calibrator read the snapshot behind it; bears on no figure
 * @param withFactors whether a {@link FactorsEvent} has the same calibration, so that this one starts no run
 */
public record ParametersEvent(
        ModelParameters parameters,
        boolean required,
        long receivedAtMs,
        @Added boolean withFactors) {
    public ParametersEvent(ModelParameters parameters, boolean required, long receivedAtMs) {
        this(parameters, required, receivedAtMs, false);
    }
}
