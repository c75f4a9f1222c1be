package dev.headroom.quant.pricing;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.List;

/** An instrument that reads the factors' scenarios itself, and has no credit risk. Safe for use by several threads. */
public non-sealed interface FactorInstrument extends Instrument {
    /** The factors that it reads, at least one. What it gains or loses with time alone counts with the first. */
    List<FactorId> factors();

    /**
     * Fills, by path, its value at the horizon in its own currency. That includes what was paid until then, grown at
     * today's forward rates. A path's result depends on that path alone.
     */
    void revalue(FactorPaths paths, double[] values);

    /**
     * What stands for some instruments of this class and with these factors when a whole book is revalued: themselves,
     * or fewer that share their work.
     */
    default List<FactorInstrument> pooled(List<FactorInstrument> alike) {
        return alike;
    }

    /** Today's value after a shock, in its own currency. */
    double valueUnder(MarketShock shock);

    @Override
    default double valueOn(ZeroCurve riskFree) {
        return valueUnder(new MarketShock() {
            @Override
            public ZeroCurve curve(String currency, DatedCurve today) {
                return riskFree;
            }
        });
    }

    @Override
    default Rating rating() {
        return Rating.GOV;
    }

    @Override
    default double years() {
        return 0;
    }

    @Override
    default double modifiedDuration() {
        return 0;
    }
}
