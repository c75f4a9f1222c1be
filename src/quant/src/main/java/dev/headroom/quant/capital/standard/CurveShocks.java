package dev.headroom.quant.capital.standard;

import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;

/** Gives a currency's curve after the standard formula's rise and after its fall. */
@FunctionalInterface
public interface CurveShocks {
    record Shocked(ZeroCurve risen, ZeroCurve fallen) {}

    Shocked of(String currency, DatedCurve today);
}
