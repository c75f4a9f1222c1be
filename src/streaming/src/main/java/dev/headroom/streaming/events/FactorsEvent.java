package dev.headroom.streaming.events;

import dev.headroom.quant.factor.CalibratedMarket;
import org.jspecify.annotations.Nullable;

/**
 * Every risk factor of a market, newly calibrated. Runs are made from these.
 *
 * @param required whether this date must be computed even if a newer one follows
 * @param receivedAtMs when the calibrator read the snapshot behind it; bears on no figure
 * @param round that of the snapshot
 */
public record FactorsEvent(
        CalibratedMarket market,
        boolean required,
        long receivedAtMs,
        @Nullable Round round) {
    /** The event that stands for parameters which came without one. */
    public static FactorsEvent of(ParametersEvent event) {
        return new FactorsEvent(CalibratedMarket.of(event.parameters()), event.required(), event.receivedAtMs(), null);
    }
}
