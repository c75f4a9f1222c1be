package dev.headroom.ingest.volatility;

import java.util.List;
import dev.headroom.ingest.table.Notes;
/** One way in which a table holds implied volatilities, found to fit a sheet. */
interface VolatilityLayout {
    List<DatedVolatility> read(Notes notes);
}
