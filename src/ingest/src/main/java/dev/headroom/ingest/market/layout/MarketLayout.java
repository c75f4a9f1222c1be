package dev.headroom.ingest.market.layout;

import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Sheet;
import java.util.List;

/** One way in which a table holds market rates, found to fit a sheet. */
public interface MarketLayout {
    Sheet sheet();

    /** The rates as they are written, in no particular order. */
    List<Observation> read(Notes notes);

    /** Whether this is Headroom's own layout, which needs no account of how it was understood. */
    default boolean isPlain() {
        return false;
    }
}
