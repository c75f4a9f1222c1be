package dev.headroom.quant.models.credit;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.Rating;

/** Paths of every rating's spread curve over many years, prepared for one grid. Safe for use by several threads. */
public interface SpreadProjection {
    /** One block of {@link Drivers#PATHS} paths, standing at a whole year. For one thread. */
    interface Paths {
        /** Moves every path on by a year. Each year has drivers of its own. */
        void advance(Drivers drivers);

        /** Fills, by path, the model's continuous zero spread at the grid's tenor of this index. */
        void spreads(Rating rating, int tenor, double[] spreads);
    }

    /** A new block, standing at today. */
    Paths start();
}
