package dev.headroom.ingest.volatility;

import dev.headroom.ingest.table.Notes;
import java.util.List;

/** One way in which a table holds implied volatilities, found to fit a sheet. */
interface VolatilityLayout {
    List<DatedVolatility> read(Notes notes);
}
