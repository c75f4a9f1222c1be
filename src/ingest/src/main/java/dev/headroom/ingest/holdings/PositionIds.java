package dev.headroom.ingest.holdings;

import static dev.headroom.ingest.labels.HoldingsField.ID;
import static dev.headroom.ingest.labels.HoldingsField.MATURITY;
import static dev.headroom.ingest.labels.HoldingsField.NOTIONAL;

import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** Gives each position of a file its own id. Others' lists may hold one security in several lots, which are numbered. */
final class PositionIds {
    private final Map<String, Row> ids = new HashMap<>();
    private final Map<String, Integer> lots = new HashMap<>();

    /** The ids of one table's rows, which do not depend on their order. In the plain layout a repeated id is refused. */
    Map<Row, String> of(HoldingsHeader header, Collection<Row> rows, Notes notes) {
        Map<Row, String> keys = new HashMap<>();
        rows.forEach(row -> keys.put(
                row,
                header.isPlain() ? "" : header.label(row) + header.text(row, MATURITY) + header.text(row, NOTIONAL)));
        Map<Row, String> names = new HashMap<>();
        for (Row row : rows.stream()
                .sorted(Comparator.comparing(row -> keys.getOrDefault(row, "")))
                .toList()) {
            String name = header.isPlain() ? header.text(row, ID) : header.label(row);
            String id = name;
            for (Row first = ids.putIfAbsent(id, row); first != null; first = ids.putIfAbsent(id, row)) {
                if (header.isPlain()) {
                    throw row.error("the id " + Cells.quoted(id) + " is also at " + first.place()
                            + "; give each position its own");
                }
                id = name + " #" + (1 + lots.merge(name, 1, Integer::sum));
            }
            names.put(row, id);
        }
        for (Row row : rows) {
            if (lots.containsKey(header.text(row, ID))) {
                notes.add(row, "the same id is on several rows, each of which was taken as a lot of its own");
            }
        }
        return names;
    }
}
