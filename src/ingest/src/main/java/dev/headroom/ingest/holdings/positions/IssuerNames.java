package dev.headroom.ingest.holdings.positions;

import static dev.headroom.ingest.labels.HoldingsField.ISSUER;
import static dev.headroom.ingest.labels.HoldingsField.ISSUER_GROUP;
import static dev.headroom.ingest.labels.HoldingsField.NAME;

import dev.headroom.ingest.holdings.names.SecurityNames;
import dev.headroom.ingest.holdings.rows.HoldingsHeader;
import dev.headroom.ingest.table.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The name under which each holding counts: one for each issuer, or for each group of issuers, however it is spelt. */
final class IssuerNames {
    private final HoldingsHeader header;
    private final Map<String, String> bare = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> groups = new HashMap<>();

    IssuerNames(HoldingsHeader header, List<Row> rows) {
        this.header = header;
        for (Row row : rows) {
            String issuer = written(row);
            String group = group(row);
            spellings.merge(identity(issuer), issuer, IssuerNames::first);
            if (!group.isEmpty()) {
                spellings.merge(identity(group), group, IssuerNames::first);
                if (!issuer.isEmpty()) {
                    groups.merge(identity(issuer), group, IssuerNames::first);
                }
            }
        }
    }

    /** The same choice in any order of the rows. */
    private static String first(String one, String other) {
        return one.compareTo(other) <= 0 ? one : other;
    }

    /** The row's own issuer, without the tags of its bond. */
    String written(Row row) {
        String issuer = header.text(row, ISSUER);
        if (issuer.isEmpty()) {
            return bare.computeIfAbsent(header.text(row, NAME), SecurityNames::issuerIn);
        }
        return header.isPlain() ? issuer : bare.computeIfAbsent(issuer, SecurityNames::withoutTags);
    }

    /** The group that the row, or another of the same issuer, names; else the issuer. Empty if there is neither. */
    String of(Row row) {
        String name = group(row).isEmpty() ? groups.getOrDefault(identity(written(row)), written(row)) : group(row);
        return spellings.getOrDefault(identity(name), "");
    }

    private String group(Row row) {
        return header.text(row, ISSUER_GROUP);
    }

    private String identity(String name) {
        String identity = header.isPlain() ? "" : SecurityNames.identity(name);
        return identity.isEmpty() ? name.toLowerCase(Locale.ROOT) : identity;
    }
}
