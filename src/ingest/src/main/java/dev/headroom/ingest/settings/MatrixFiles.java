package dev.headroom.ingest.settings;

import static dev.headroom.ingest.settings.MatrixLayout.DEFAULT;
import static dev.headroom.ingest.settings.MatrixLayout.NONE;
import static dev.headroom.ingest.settings.MatrixLayout.WITHDRAWN;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.market.Rating;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a one-year migration matrix, and brings it to the letter scale.
 *
 * <p>The withdrawn column is dropped and each row rescaled to 1. Then a letter's notched columns are added, and its
 * notched rows averaged with equal weights.
 */
public final class MatrixFiles {
    /** How far from the whole a row may be through rounding. */
    private static final double ROUNDING = 0.01;

    /** The least that a row may sum to when its withdrawn share has been taken out. */
    private static final double LEAST_KEPT = 0.7;

    private static final Pattern OTHER_HORIZON =
            Pattern.compile("\\b(([2-9]|[1-3]\\d|two|three|five|seven|ten) ?(years?|yrs?|y)|monthly|quarterly)\\b");

    private final MatrixLayout layout;
    private final Notes notes;
    private final boolean loneC;

    private MatrixFiles(MatrixLayout layout, Notes notes) {
        this.layout = layout;
        this.notes = notes;
        Collection<String> labels = layout.columns().values();
        loneC = labels.stream().anyMatch(label -> label.equalsIgnoreCase("C"))
                && labels.stream()
                                .filter(label -> MatrixLayout.state(label) > Rating.B.index()
                                        && MatrixLayout.state(label) < DEFAULT)
                                .count()
                        == 1;
    }

    /** The matrix in a file as CSV, with a row of decimals that sum to 1 for each rating that it has. */
    public static List<String> lines(Path file, Consumer<String> noteTaker) {
        Notes notes = new Notes();
        double[] flat = SettingTables.matrix(file, notes);
        notes.toList().forEach(noteTaker);
        List<String> lines = new ArrayList<>(List.of(SettingTables.MATRIX_HEADER));
        for (int from = 0; from < DEFAULT; from++) {
            double[] row = Arrays.copyOfRange(flat, from * WITHDRAWN, (from + 1) * WITHDRAWN);
            if (Arrays.stream(row).sum() > 0) {
                lines.add(Rating.SCALE.get(from) + ","
                        + Arrays.stream(rescaled(row))
                                .mapToObj(share -> new BigDecimal(share, new MathContext(12))
                                        .stripTrailingZeros()
                                        .toPlainString())
                                .collect(Collectors.joining(",")));
            }
        }
        return lines;
    }

    /** The probabilities as decimals, row by row, without the withdrawn column; zeros for a rating that is absent. */
    static double[] read(Sheet sheet, Notes notes) {
        MatrixLayout layout = MatrixLayout.of(sheet, notes);
        for (Row title : sheet.above(layout.start())) {
            String words = Cells.words(String.join(" ", title.filled()));
            if (OTHER_HORIZON.matcher(words).find() && !words.matches(".*\\b(1|one) ?(year|yr|y)\\b.*")) {
                notes.add(title, "warning: by its title this may not be a one-year matrix, but it is used as one");
            }
        }
        return new MatrixFiles(layout, notes).letters(sheet.source());
    }

    private double[] letters(String source) {
        requireColumns(source);
        Map<String, double[]> byLabel = rows();
        double[] flat = new double[DEFAULT * WITHDRAWN];
        int ratings = 0;
        for (int from = 0; from < DEFAULT; from++) {
            int letter = from;
            List<double[]> notches = byLabel.entrySet().stream()
                    .filter(row -> state(row.getKey()) == letter)
                    .map(Map.Entry::getValue)
                    .toList();
            if (notches.isEmpty() == layout.columns().values().stream().anyMatch(label -> state(label) == letter)) {
                throw layout.start()
                        .error(Rating.SCALE.get(from)
                                + (notches.isEmpty()
                                        ? " has a column but no row; add one that starts with its name"
                                        : " has a row but no column; add one"));
            }
            for (double[] notch : notches) {
                // A letter's only row stays as written: the model rescales it, and reports by how much.
                double[] shares = notches.size() == 1 ? notch : rescaled(notch);
                for (int to = 0; to < WITHDRAWN; to++) {
                    flat[from * WITHDRAWN + to] += shares[to] / notches.size();
                }
            }
            ratings += notches.isEmpty() ? 0 : 1;
        }
        if (byLabel.values().stream().allMatch(row -> row[DEFAULT] == 0)) {
            throw layout.start().error("no rating ever defaults; put the rating at the start of the year in the rows");
        }
        notes.add(source + ": a migration matrix of " + ratings + " ratings"
                + (byLabel.size() > ratings ? ", from " + byLabel.size() + " notches" : "")
                + (has(WITHDRAWN) ? "; the withdrawn column was dropped" : ""));
        return flat;
    }

    private void requireColumns(String source) {
        if (!has(DEFAULT)) {
            throw layout.start().error("there is no column for default; add one headed D");
        }
        Set<String> seen = new HashSet<>();
        for (String label : layout.columns().values()) {
            if (!seen.add(label.toUpperCase(Locale.ROOT))) {
                throw layout.start()
                        .error("there are two columns " + Cells.quoted(label) + "; keep the one-year matrix alone");
            }
            if (state(label) == NONE) {
                notes.add(source + ": warning: the state " + Cells.quoted(label) + " is no rating, and was left out");
            }
        }
        if (loneC) {
            notes.add(source + ": C is the only grade below B, and was taken as CCC and below");
        }
    }

    /** Each rating's row in decimals, by its label. A second copy of a row, even in another unit, is passed over. */
    private Map<String, double[]> rows() {
        Map<Row, double[]> written = new LinkedHashMap<>();
        layout.rows().forEach((row, label) -> {
            if (state(label) == NONE) {
                notes.leftOut(row, Cells.quoted(label.isEmpty() ? row.filled().get(0) : label) + " is not a rating");
            } else if (state(label) < DEFAULT) {
                written.put(row, shares(row));
            }
        });
        Map<String, Row> firsts = new LinkedHashMap<>();
        written.forEach((row, shares) -> {
            Row first = firsts.putIfAbsent(layout.rows().getOrDefault(row, "").toUpperCase(Locale.ROOT), row);
            if (first != null && !isSame(shares(first), shares)) {
                throw row.error(
                        layout.rows().get(row) + " has a second row, which differs; keep the one-year matrix alone");
            }
        });
        boolean percent = firsts.values().stream()
                        .map(this::shares)
                        .flatMapToDouble(Arrays::stream)
                        .sum()
                > 10.0 * firsts.size();
        Map<String, double[]> byLabel = new LinkedHashMap<>();
        firsts.forEach((label, row) -> {
            double[] shares = Arrays.stream(shares(row))
                    .map(share -> Numbers.shift(share, percent ? -2 : 0))
                    .toArray();
            requireWhole(row, Arrays.stream(shares).sum());
            byLabel.put(label, Arrays.copyOf(shares, WITHDRAWN));
        });
        return byLabel;
    }

    /** A row as written, by letter; a state that is no rating counts as a withdrawal. */
    private double[] shares(Row row) {
        double[] shares = new double[WITHDRAWN + 1];
        layout.columns().forEach((column, label) -> {
            double share = Cells.isMissing(row.text(column)) ? 0 : Numbers.small(row, column, label);
            if (share < 0) {
                throw row.error(label + " is negative; give one-year probabilities, not a generator");
            }
            shares[state(label) == NONE ? WITHDRAWN : state(label)] += share;
        });
        return shares;
    }

    private void requireWhole(Row row, double sum) {
        if (sum > 1 + ROUNDING || sum < (has(WITHDRAWN) ? 1 - ROUNDING : LEAST_KEPT)) {
            throw row.error(String.format(
                    Locale.ROOT,
                    "the row sums to %.4g%%, not 100%%; check its cells, and that all rows are in percent or all in decimals",
                    100 * sum));
        }
        if (sum < 1 - ROUNDING) {
            notes.add(row, "warning: the row sums to less than 99%; the rest was taken as withdrawn ratings");
        }
    }

    private boolean has(int state) {
        return layout.columns().values().stream().anyMatch(label -> state(label) == state);
    }

    private int state(String label) {
        return loneC && label.equalsIgnoreCase("C") ? Rating.CCC.index() : MatrixLayout.state(label);
    }

    private static boolean isSame(double[] one, double[] other) {
        double[] first = rescaled(one);
        double[] second = rescaled(other);
        return IntStream.range(0, first.length).allMatch(to -> Math.abs(first[to] - second[to]) < 1e-4);
    }

    private static double[] rescaled(double[] row) {
        double sum = Arrays.stream(row).sum();
        return Arrays.stream(row).map(share -> sum == 0 ? 0 : share / sum).toArray();
    }
}
