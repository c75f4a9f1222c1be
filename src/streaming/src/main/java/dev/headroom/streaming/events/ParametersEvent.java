package dev.headroom.streaming.events;

import dev.headroom.quant.factor.ModelParameters;

/**
 * A market's models, newly calibrated.
 *
 * @param required whether this date must be computed even if newer parameters follow
 * @param receivedAtMs when the calibrator read the snapshot behind it; bears on no figure
 */
public record ParametersEvent(ModelParameters parameters, boolean required, long receivedAtMs) {}
