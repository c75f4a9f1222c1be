package dev.headroom.quant.pricing;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;

/** An instant change in today's market, as the standard formula and sensitivities make. Volatilities and spreads stay. */
public interface MarketShock {
    /** A currency's risk-free curve after the shock; the same object if that is unchanged. */
    default ZeroCurve curve(String currency, DatedCurve today) {
        return today.curve();
    }

    /** An index or an exchange rate after the shock, over today's. */
    default double level(FactorId factor) {
        return 1;
    }

    /** Adds the same amount to every zero rate of every currency. */
    static MarketShock parallel(double shift) {
        return new MarketShock() {
            @Override
            public ZeroCurve curve(String currency, DatedCurve today) {
                return today.curve().shifted(shift);
            }
        };
    }
}
