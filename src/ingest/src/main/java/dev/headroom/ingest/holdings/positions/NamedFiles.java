package dev.headroom.ingest.holdings.positions;

import dev.headroom.ingest.settings.SettingsFiles;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Row;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that a portfolio names in its column {@code terms}. An upload may name none, since it has no folder. */
public final class NamedFiles {
    private final @Nullable Path portfolio;
    private final Map<String, Map<String, String>> terms = new HashMap<>();

    /** Names are relative to the portfolio's file, which is null for an upload. */
    public NamedFiles(@Nullable Path portfolio) {
        this.portfolio = portfolio;
    }

    public Path path(Row row, String name) {
        if (portfolio == null) {
            throw row.error("terms " + Cells.quoted(name) + " names another file, which an upload cannot do;"
                    + " leave the row out, or use the command line");
        }
        try {
            return portfolio.resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw row.error("terms " + Cells.quoted(name) + " is not a usable file name; rename the file");
        }
    }

    /** The terms of a policy or loan. */
    Map<String, String> terms(Row row, String name) {
        return terms.computeIfAbsent(name, unused -> SettingsFiles.read(path(row, name)));
    }
}
