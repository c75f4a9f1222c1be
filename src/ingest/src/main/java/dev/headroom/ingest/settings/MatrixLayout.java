package dev.headroom.ingest.settings;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.ingest.labels.Ratings;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.market.Rating;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the numbers of a migration matrix stand, and which state each row and column is.
 *
 * @param columns the label of each column of probabilities, by its index in a row
 * @param rows each row of probabilities with its label, in the file's order
 */
record MatrixLayout(Row start, SortedMap<Integer, String> columns, Map<Row, String> rows) {
    static final int DEFAULT = Rating.SCALE.size();
    static final int WITHDRAWN = DEFAULT + 1;
    static final int NONE = -1;

    private static final int LEAST_STATES = 3;
    private static final int LEAST_UNLABELLED = 8;
    private static final Pattern NO_STATE =
            Pattern.compile("|.*\\b(totals?|sum|summe|check|count|number|n|issuers?|obs\\w*)\\b.*");

    /** The index of a rating, default or withdrawal that a label names, or {@link #NONE}. */
    static int state(String label) {
        String name = label.replaceAll("(?i)^(to|from)[ _]|\\s*\\(?%\\)?$", "");
        if (Ratings.isDefault(name) || name.matches("(?i)defaults|ausfall|d[e\u00E9]faut|d/sd|sd/d")) {
            return DEFAULT;
        }
        if (Cells.key(name).matches("nr|wr|wd|withdrawn|withdrawals?|notrated|unrated")) {
            return WITHDRAWN;
        }
        // CCC/C and Ca-C stand for their first grade and all below it.
        Rating rating =
                Ratings.grade(name.replaceFirst("(?i)(?<=[ac])( ?(/|-|_|\\.|to) ?cc?| (and|or) (below|lower))$", ""));
        return rating == null ? NONE : rating.index();
    }

    /** Whether a matrix may start at a row, with its header or without one. */
    static boolean isStart(Row row) {
        return isHeader(row)
                || numbers(row).size() >= LEAST_UNLABELLED
                || (numbers(row).size() >= LEAST_STATES && state(row.filled().get(0)) != NONE);
    }

    private static boolean isHeader(Row row) {
        return row.cells().stream().filter(cell -> state(cell) != NONE).count() >= LEAST_STATES
                && numbers(row).size() < LEAST_STATES;
    }

    private static List<Integer> numbers(Row row) {
        return IntStream.range(0, row.width())
                .filter(column -> Numbers.isSmall(row.text(column)))
                .boxed()
                .toList();
    }

    static MatrixLayout of(Sheet sheet, Notes notes) {
        Optional<Row> header = sheet.find(MatrixLayout::isHeader);
        if (header.isPresent()) {
            return underHeader(sheet, header.get(), notes);
        }
        List<Row> rows = sheet.rows().stream()
                .filter(row -> (isStart(row) || numbers(row).size() > LEAST_UNLABELLED / 2)
                        && !isNumbering(row)
                        && !isCounts(row))
                .toList();
        require(
                !rows.isEmpty(),
                "%s: no probabilities were found; write a header like from,AAA,AA,A,BBB,BB,B,CCC,CC,D and a row for each rating",
                sheet.source());
        return state(rows.get(0).filled().get(0)) == NONE ? unlabelled(rows, notes) : labelledDown(rows, notes);
    }

    private static MatrixLayout underHeader(Sheet sheet, Row header, Notes notes) {
        List<Integer> states = IntStream.range(0, header.width())
                .filter(column -> state(header.text(column)) != NONE)
                .boxed()
                .toList();
        List<Row> below = sheet.below(header);
        // A header without a cell over the rows' labels stands one column to the left.
        int shift = below.stream().anyMatch(row -> !isHeader(row) && state(row.text(states.get(0))) != NONE) ? 1 : 0;
        List<Row> data = below.stream()
                .filter(row ->
                        !isHeader(row) && states.stream().anyMatch(column -> Numbers.isSmall(row.text(column + shift))))
                .toList();
        boolean labelled =
                data.stream().anyMatch(row -> !label(row, states, shift).isEmpty());
        SortedMap<Integer, String> columns = new TreeMap<>();
        for (int column = 0; column < header.width(); column++) {
            int at = column + shift;
            boolean other = column >= states.get(0) - (labelled ? 0 : 1)
                    && column <= states.get(states.size() - 1) + 1
                    && !NO_STATE.matcher(Cells.words(header.text(column))).matches()
                    && data.stream().allMatch(row -> Numbers.isSmall(row.text(at)))
                    && (column > states.get(0) || data.stream().anyMatch(row -> Numbers.small(row, at, "") == 0));
            if (states.contains(column) || other) {
                columns.put(at, header.text(column));
            }
        }
        Map<Row, String> rows = new LinkedHashMap<>();
        List<String> order = List.copyOf(columns.values());
        for (Row row : below) {
            if (!data.contains(row)) {
                notes.leftOut(row, "not the row of a rating");
                continue;
            }
            row.requireWithin(Math.max(header.width(), header.cells().size()) + shift);
            if (!labelled && rows.size() == order.size()) {
                throw row.error(
                        "there are more rows than columns, and they have no labels; keep the one-year matrix alone");
            }
            rows.put(row, labelled ? label(row, states, shift) : order.get(rows.size()));
        }
        if (!labelled) {
            notes.add(sheet.source() + ": the rows have no labels, and were taken in the order of the columns");
        }
        return new MatrixLayout(header, columns, rows);
    }

    /** The state that is nearest to the left of a row's numbers, or else one to their right; empty if there is none. */
    private static String label(Row row, List<Integer> states, int shift) {
        return IntStream.concat(
                        IntStream.iterate(states.get(0) + shift - 1, column -> column >= 0, column -> column - 1),
                        IntStream.range(states.get(states.size() - 1) + shift + 1, row.width()))
                .mapToObj(row::text)
                .filter(text -> state(text) != NONE)
                .findFirst()
                .orElse("");
    }

    /** Columns without labels follow the rows, and then default and withdrawal. */
    private static MatrixLayout labelledDown(List<Row> data, Notes notes) {
        Map<Row, String> rows = new LinkedHashMap<>();
        data.forEach(row -> rows.put(row, row.filled().get(0)));
        List<String> labels = new ArrayList<>(rows.values().stream()
                .distinct()
                .filter(label -> state(label) >= 0 && state(label) < DEFAULT)
                .toList());
        int ratings = labels.size();
        labels.addAll(List.of("D", "NR"));
        List<Integer> numbers = numbers(data.get(0));
        if (numbers.size() <= ratings || numbers.size() > labels.size()) {
            throw data.get(0)
                    .error("the columns have no labels, and " + numbers.size() + " of them do not fit " + ratings
                            + " ratings and default; add a header like from,AAA,AA,A,BBB,BB,B,CCC,D");
        }
        notes.add(data.get(0).place()
                + ": the columns have no labels, and were taken in the order of the rows, and then as "
                + String.join(" and ", labels.subList(ratings, numbers.size())));
        return new MatrixLayout(data.get(0), labelled(numbers, labels), rows);
    }

    private static MatrixLayout unlabelled(List<Row> data, Notes notes) {
        List<Integer> numbers = data.stream()
                .flatMap(row -> numbers(row).stream())
                .distinct()
                .sorted()
                .toList();
        int first = numbers.get(0);
        if (isNumbering(
                data.get(0).withCells(data.stream().map(row -> row.text(first)).toList()))) {
            numbers = numbers.subList(1, numbers.size());
        }
        // With seven rows, a ninth column can only be that of withdrawn ratings.
        boolean withCc = numbers.size() == 10
                || (numbers.size() == 9 && data.size() > 7 && !isAbsorbing(data.get(7), numbers.get(7)));
        List<String> labels = List.of(("AAA AA A BBB BB B CCC " + (withCc ? "CC " : "") + "D NR").split(" ", -1));
        if (numbers.size() < LEAST_UNLABELLED
                || numbers.size() > labels.size()
                || data.size() > numbers.size()
                || data.size() < labels.size() - 2) {
            throw data.get(0)
                    .error(
                            "a matrix without labels needs 8 states, or 9 with CC, but this has " + data.size()
                                    + " rows of " + numbers.size()
                                    + " numbers; keep the one-year matrix alone, and add a header like from,AAA,AA,A,BBB,BB,B,CCC,D");
        }
        Map<Row, String> rows = new LinkedHashMap<>();
        data.forEach(row -> rows.put(row, labels.get(rows.size())));
        notes.add(data.get(0).place() + ": the matrix has no labels, so its states were taken as "
                + String.join(", ", labels.subList(0, numbers.size())));
        return new MatrixLayout(data.get(0), labelled(numbers, labels), rows);
    }

    private static boolean isAbsorbing(Row row, int column) {
        return numbers(row).stream()
                .filter(other -> Numbers.small(row, other, "") != 0)
                .allMatch(other -> other == column);
    }

    private static SortedMap<Integer, String> labelled(List<Integer> numbers, List<String> labels) {
        SortedMap<Integer, String> columns = new TreeMap<>();
        numbers.forEach(column -> columns.put(column, labels.get(columns.size())));
        return columns;
    }

    /** Whether the numbers count up by one, as the headers of a program's export do. */
    private static boolean isNumbering(Row row) {
        double[] numbers = numbers(row).stream()
                .mapToDouble(column -> Numbers.small(row, column, ""))
                .toArray();
        return numbers.length > 1 && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
    }

    /** Whether a row has only whole numbers above 0, as one that gives a table's size has and no row of a matrix. */
    private static boolean isCounts(Row row) {
        return numbers(row).size() >= LEAST_UNLABELLED
                && numbers(row).stream().allMatch(column -> row.text(column).matches("[1-9]\\d*"));
    }
}
