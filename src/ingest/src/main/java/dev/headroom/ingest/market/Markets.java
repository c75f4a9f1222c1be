package dev.headroom.ingest.market;

import dev.headroom.quant.market.MarketSnapshot;
import java.util.List;

/**
 * What some market files hold.
 *
 * @param snapshots ordered by date, then by currency
 * @param notes what the user should check: rows left out, conflicts and doubtful cells
 */
public record Markets(List<MarketSnapshot> snapshots, List<String> notes) {}
