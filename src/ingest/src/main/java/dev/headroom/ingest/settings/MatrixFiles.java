package dev.headroom.ingest.settings;

import dev.headroom.ingest.labels.Ratings;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.market.Rating;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Reads a one-year migration matrix: a row for each rating, and a column for each rating and for default. */
final class MatrixFiles {
    private static final int DEFAULT = Rating.SCALE.size();
    private static final int WITHDRAWN = DEFAULT + 1;
    private static final int NONE = -1;

    /** How far from the whole a row may be through rounding. */
    private static final double ROUNDING = 0.01;

    /** The least that a row may sum to when its withdrawn share has been taken out. */
    private static final double LEAST_KEPT = 0.7;

    private MatrixFiles() {}

    static boolean isHeader(Row row) {
        List<Integer> states = row.cells().stream().map(MatrixFiles::state).toList();
        return states.stream().filter(state -> state != NONE).count() >= 3;
    }

    /** The probabilities as decimals, row by row, without the withdrawn column; zeros for a rating that is absent. */
    static double[] read(Sheet sheet, Row header, Notes notes) {
        Map<Integer, Integer> columns = columns(header);
        Map<Integer, Row> rows = rows(sheet, header, columns, notes);
        double[][] matrix = new double[DEFAULT][WITHDRAWN + 1];
        rows.forEach((from, row) -> columns.forEach((to, column) -> {
            matrix[from][to] = Cells.isMissing(row.text(column)) ? 0 : Numbers.small(row, column, header.text(column));
            if (matrix[from][to] < 0) {
                throw row.error(header.text(column) + " is negative; give one-year probabilities, not a generator");
            }
        }));
        boolean percent = Arrays.stream(matrix).flatMapToDouble(Arrays::stream).sum() > 10.0 * rows.size();
        double[] flat = new double[DEFAULT * WITHDRAWN];
        rows.forEach((from, row) -> {
            double[] shares = Arrays.stream(matrix[from])
                    .map(share -> Numbers.shift(share, percent ? -2 : 0))
                    .toArray();
            requireWhole(row, Arrays.stream(shares).sum(), columns.containsKey(WITHDRAWN), notes);
            System.arraycopy(shares, 0, flat, from * WITHDRAWN, WITHDRAWN);
        });
        if (rows.keySet().stream().allMatch(from -> matrix[from][DEFAULT] == 0)) {
            throw header.error("no rating ever defaults; put the rating at the start of the year in the rows");
        }
        notes.add(sheet.source() + ": a migration matrix of " + rows.size() + " ratings, in "
                + (percent ? "percent" : "decimals")
                + (columns.containsKey(WITHDRAWN) ? "; the withdrawn column was dropped" : ""));
        return flat;
    }

    private static void requireWhole(Row row, double sum, boolean withWithdrawn, Notes notes) {
        if (sum > 1 + ROUNDING || sum < (withWithdrawn ? 1 - ROUNDING : LEAST_KEPT)) {
            throw row.error(String.format(
                    Locale.ROOT,
                    "the row sums to %.4g%%, not 100%%; check its cells, and that all rows are in percent or all in decimals",
                    100 * sum));
        }
        if (sum < 1 - ROUNDING) {
            notes.add(row, "warning: the row sums to less than 99%; the rest was taken as withdrawn ratings");
        }
    }

    private static Map<Integer, Integer> columns(Row header) {
        Map<Integer, Integer> columns = new TreeMap<>();
        for (int column = 0; column < header.width(); column++) {
            int state = state(header.text(column));
            if (state != NONE && columns.put(state, column) != null) {
                throw header.error(Cells.quoted(header.text(column))
                        + " is a second column of one rating; give a matrix without notches");
            }
        }
        if (!columns.containsKey(DEFAULT)) {
            throw header.error("there is no column for default; add one headed D");
        }
        return columns;
    }

    private static Map<Integer, Row> rows(Sheet sheet, Row header, Map<Integer, Integer> columns, Notes notes) {
        Map<Integer, Row> rows = new LinkedHashMap<>();
        for (Row row : sheet.below(header)) {
            int from = NONE;
            for (int column = 0; column < row.width() && from == NONE; column++) {
                from = columns.containsValue(column) ? NONE : state(row.text(column));
            }
            if (from == NONE) {
                notes.leftOut(row, "not the row of a rating");
            } else if (from < DEFAULT) {
                row.requireWithin(Math.max(header.width(), header.cells().size()));
                if (!columns.containsKey(from) || rows.put(from, row) != null) {
                    throw row.error(
                            Rating.SCALE.get(from) + " needs one row and one column; keep the one-year matrix alone");
                }
            }
        }
        for (int state : columns.keySet()) {
            if (state < DEFAULT && !rows.containsKey(state)) {
                throw header.error(
                        Rating.SCALE.get(state) + " has a column but no row; add one that starts with its name");
            }
        }
        return rows;
    }

    private static int state(String label) {
        String name = label.replaceAll("(?i)^(to|from)[ _]|\\s*\\(?%\\)?$", "");
        if (Ratings.isDefault(name) || name.equalsIgnoreCase("defaults")) {
            return DEFAULT;
        }
        if (Cells.key(name).matches("nr|wr|wd|withdrawn|notrated|unrated")) {
            return WITHDRAWN;
        }
        // CCC/C and Ca-C stand for their first grade and all below it.
        Rating rating = Ratings.grade(name.replaceFirst("(?i)(?<=[ac]) ?(/|-|to) ?cc?$", ""));
        return rating == null ? NONE : rating.index();
    }
}
