package dev.headroom.quant.factor;

import dev.headroom.quant.numerics.Floats;
import java.util.List;

/** Real-world scenarios of one factor over the next year. Safe for use by several threads. */
public interface FactorDynamics {
    /**
     * How many numbers a scenario holds at each horizon. A factor that is a single level has one: the level at the
     * horizon over today's, less one.
     */
    int rows();

    /** Fills both arrays, indexed by row and then path, with the scenarios of one block. */
    void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear);

    /** Reads the changes in some series from scenarios. */
    interface SeriesReader {
        /** Fills the changes, by series and path, from this factor's rows. */
        void read(float[][] rows, float[][] changes);
    }

    /** The reader of some of this factor's series, given in order. That of a single level is its one row. */
    default SeriesReader reader(List<ForecastSeries> series) {
        return (rows, changes) -> Floats.scale(1, rows[0], changes[0]);
    }
}
