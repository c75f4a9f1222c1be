package dev.headroom.streaming.events;

import dev.headroom.quant.Added;
import dev.headroom.quant.factor.CalibratedMarket;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every risk factor of a market, newly calibrated. Runs are made from these.
 *
 * @param required whether this date must be computed even if a newer one follows
 * @param receivedAtMs when the calibrator read the snapshot behind it; bears on no figure
 * @param round that of the snapshot
 * @param revision the market's latest {@link MarketRevision}; 0 if it is not known
 * @param retracted the dates that have been wholly retracted since the market's last event
 */
public record FactorsEvent(
        CalibratedMarket market,
        boolean required,
        long receivedAtMs,
        @Nullable Round round,
        @Added long revision,
        @Added List<LocalDate> retracted) {

    public FactorsEvent(CalibratedMarket market, boolean required, long receivedAtMs, @Nullable Round round) {
        this(market, required, receivedAtMs, round, 0, List.of());
    }
    /** The event that stands for parameters which came without one. */
    public static FactorsEvent of(ParametersEvent event) {
        return new FactorsEvent(CalibratedMarket.of(event.parameters()), event.required(), event.receivedAtMs(), null);
    }
}
