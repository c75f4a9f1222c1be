package dev.headroom.quant.models.rates;

import dev.headroom.quant.factor.Drivers;

/** Paths of the risk-free curve over many years, prepared for one grid. Safe for use by several threads. */
public interface RateProjection {
    /** One block of {@link Drivers#PATHS} paths, standing at a whole year. For one thread. */
    interface Paths {
        /** Moves every path on by a year, at most as often as the grid has years. Each year has drivers of its own. */
        void advance(Drivers drivers);

        /** Fills, by path, one over the bank account: 1 today. */
        void deflators(double[] deflators);

        /** Fills, by path, the continuous zero rate at the grid's tenor of this index: today, the market's. */
        void zeroRates(int tenor, double[] rates);
    }

    /** A new block, standing at today. */
    Paths start();
}
