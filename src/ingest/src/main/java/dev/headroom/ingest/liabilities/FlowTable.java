package dev.headroom.ingest.liabilities;

import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Numbers;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of cash flows, whichever way it runs, as named series of amounts over time.
 *
 * @param timeName the header of the times; empty if they have none
 * @param titles the text above the table
 * @param flows every amount that has a time
 * @param totals every amount that stands where a time should, under the word total
 */
record FlowTable(String source, String timeName, List<String> titles, List<Flow> flows, List<Flow> totals) {
    /**
     * One amount.
     *
     * @param time its time, as the only cell of a row
     * @param header of its column, where time runs down
     * @param labels the words in its row, such as a line of business or a currency
     */
    record Flow(Row time, String header, List<String> labels, Row row, int column) {
        String name() {
            return Stream.concat(labels.stream(), Stream.of(header))
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" "));
        }
    }

    private static final int SEARCHED_COLUMNS = 50;

    /** The table on a sheet, if it has times that run down or across. */
    static Optional<FlowTable> of(Sheet sheet, Notes notes) {
        List<Row> rows = sheet.rows();
        int bestColumn = -1;
        int down = 0;
        for (int column = 0; column < SEARCHED_COLUMNS; column++) {
            int at = column;
            int score = score(sheet.top().stream().map(row -> row.text(at)).toList());
            bestColumn = score > down ? column : bestColumn;
            down = Math.max(down, score);
        }
        Row across = sheet.top().stream()
                .max(Comparator.comparingInt(row -> score(row.cells())))
                .orElseThrow();
        if (score(across.cells()) > down) {
            return Optional.of(across(sheet, across, notes));
        }
        return bestColumn < 0 ? Optional.empty() : Optional.of(down(sheet.source(), rows, bestColumn, notes));
    }

    /** How surely a line of cells is the axis of time. Amounts may look like times, but have no name or even step. */
    private static int score(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        int first = IntStream.range(0, filled.size())
                .filter(i -> PaymentTimes.isTime(filled.get(i)))
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return 0;
        }
        List<String> times = filled.subList(first, filled.size()).stream()
                .filter(PaymentTimes::isTime)
                .toList();
        long others = filled.subList(first, filled.size()).stream()
                .filter(Numbers::isAmount)
                .filter(cell -> !PaymentTimes.isTime(cell))
                .count();
        if (others > times.size()) {
            return 0;
        }
        boolean named = filled.subList(Math.max(first - 2, 0), first).stream()
                .anyMatch(cell -> cell.length() < 40 && PaymentTimes.isName(cell));
        boolean spelt = times.stream()
                .allMatch(time ->
                        !Numbers.isAmount(time) || time.matches("(19|2[01])\\d\\d[01]\\d[0-3]\\d|.*\\..*\\..*"));
        boolean calendar = times.stream().allMatch(time -> time.matches("2[01]\\d\\d"));
        boolean rising = !spelt && times.size() > 1 && others == 0 && isRising(times);
        if (!named && !(spelt && times.size() > 1) && !rising) {
            return spelt ? 1 : 0;
        }
        int kind = spelt ? 3 : calendar ? 2 : rising && isEven(times) ? 1 : 0;
        return (named ? 10_000 : 0) + 1000 * kind + Math.min(times.size(), 999);
    }

    private static double[] numbers(List<String> times) {
        return times.stream()
                .filter(time -> time.matches("\\d+([.,]\\d+)?"))
                .mapToDouble(time -> Double.parseDouble(time.replace(',', '.')))
                .toArray();
    }

    private static boolean isRising(List<String> times) {
        double[] numbers = earliestFirst(times);
        return numbers.length > 1
                && (numbers[0] <= 30 || (numbers[0] >= 1990 && numbers[0] < 2200) || numbers[0] > 36_000)
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
    }

    private static double[] earliestFirst(List<String> times) {
        double[] numbers = numbers(times);
        // Amounts often fall too, but not by exactly 1 at each step.
        boolean countsDown = IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] - numbers[i] == 1);
        return countsDown ? Arrays.stream(numbers).sorted().toArray() : numbers;
    }

    private static boolean isEven(List<String> times) {
        double[] numbers = earliestFirst(times);
        return IntStream.range(1, numbers.length).allMatch(i -> numbers[i] - numbers[i - 1] == 1);
    }

    private static FlowTable down(String source, List<Row> rows, int timeColumn, Notes notes) {
        int start = IntStream.range(0, rows.size())
                .filter(i -> PaymentTimes.isTime(rows.get(i).text(timeColumn))
                        && amounts(rows.get(i), timeColumn).findAny().isPresent())
                .findFirst()
                .orElse(rows.size());
        int at = start - 1;
        while (at >= 0
                && (rows.get(at).isUnits() && !PaymentTimes.isName(rows.get(at).text(timeColumn)))) {
            at--;
        }
        boolean headed =
                at >= 0 && rows.get(at).filled().size() > 1 && !rows.get(at).isComment();
        Row header = headed ? rows.get(at) : rows.get(0).withCells(List.of());
        List<String> titles = titles(rows.subList(0, start).stream()
                .filter(row -> !row.equals(header))
                .toList());
        FlowTable table = new FlowTable(source, header.text(timeColumn), titles, new ArrayList<>(), new ArrayList<>());
        List<Row> body = rows.subList(start, rows.size());
        List<Integer> columns = body.stream()
                .filter(row -> PaymentTimes.isTime(row.text(timeColumn)))
                .flatMap(row -> amounts(row, timeColumn).boxed())
                .distinct()
                .sorted()
                .filter(column -> !isNumbering(header, body, column))
                .toList();
        for (Row row : body) {
            if (headed) {
                row.requireWithin(Math.max(header.width(), timeColumn + 1));
            }
            boolean timed =
                    PaymentTimes.isTime(row.text(timeColumn)) && !row.text(0).startsWith("#");
            if (row.repeats(header)
                    || (!timed
                            && (row.text(0).startsWith("#")
                                    || columns.stream().noneMatch(column -> Numbers.isAmount(row.text(column)))))) {
                notes.leftOut(row, "a heading or a footnote");
            } else if (timed
                    || row.isTotal()
                    || (!row.text(timeColumn).isEmpty() && row.cell(timeColumn).isTotal())) {
                List<String> labels =
                        timed ? labels(row, column -> column != timeColumn && !columns.contains(column)) : List.of();
                for (int column : columns) {
                    String name = header.text(column).isEmpty() && columns.size() > 1
                            ? "column " + (column + 1)
                            : header.text(column);
                    (timed ? table.flows : table.totals)
                            .add(new Flow(row.withCells(List.of(row.text(timeColumn))), name, labels, row, column));
                }
            } else {
                requireNoFlow(row, row.text(timeColumn).isEmpty() ? row.filled().get(0) : row.text(timeColumn));
                notes.leftOut(row, "a present value or a remark");
            }
        }
        return table;
    }

    private static FlowTable across(Sheet sheet, Row times, Notes notes) {
        int first = IntStream.range(0, times.width())
                .filter(column -> PaymentTimes.isTime(times.text(column)))
                .findFirst()
                .orElseThrow();
        String name = String.join(" ", labels(times, column -> column < first));
        FlowTable table =
                new FlowTable(sheet.source(), name, titles(sheet.above(times)), new ArrayList<>(), new ArrayList<>());
        table.titles.add(name);
        for (Row row : sheet.below(times)) {
            if (row.repeats(times)
                    || row.text(0).startsWith("#")
                    || IntStream.range(first, row.width()).noneMatch(column -> Numbers.isAmount(row.text(column)))) {
                notes.leftOut(row, "a heading or a footnote");
                continue;
            }
            row.requireWithin(times.width());
            List<String> labels = labels(
                    row, column -> !PaymentTimes.isTime(times.text(column)) && !Numbers.isAmount(row.text(column)));
            for (int column = first; column < times.width(); column++) {
                Row time = times.withCells(List.of(times.text(column)));
                Flow flow = new Flow(time, labels.isEmpty() ? "line " + row.line() : "", labels, row, column);
                if (PaymentTimes.isTime(time.text(0))) {
                    table.flows.add(flow);
                } else if (time.width() > 0 && time.isTotal()) {
                    table.totals.add(flow);
                } else if (Numbers.isAmount(row.text(column))) {
                    requireNoFlow(times, time.text(0));
                }
            }
        }
        return table;
    }

    /** An amount that has no time is refused, unless its label shows it to be no payment. */
    private static void requireNoFlow(Row row, String label) {
        if (!Cells.words(label)
                .matches(".*\\b(n?pv|present value|duration|best estimate|bel|discount\\w*|barwert|check)\\b.*")) {
            throw row.error("the time " + Cells.quoted(label)
                    + " is not a date, a year or a number of years; write it like 2031-06-15, 2031 or 7");
        }
    }

    /** A second count of time, or a program's numbering of the rows. */
    private static boolean isNumbering(Row header, List<Row> body, int column) {
        List<String> cells = body.stream()
                .map(row -> row.text(column))
                .filter(Numbers::isAmount)
                .toList();
        if (header.text(column).isEmpty()) {
            return header.width() > 0 && numbers(cells).length == cells.size() && isEven(cells);
        }
        return Cells.words(header.text(column))
                        .matches(
                                "((projection|policy|calendar|proj|payment) )?(date|year|yr|time|period|month|quarter|term|t|n|no|nr|jahr|id|index)( \\w+)?")
                && cells.stream().allMatch(PaymentTimes::isTime);
    }

    private static IntStream amounts(Row row, int timeColumn) {
        return IntStream.range(0, row.width())
                .filter(column -> column != timeColumn && Numbers.isAmount(row.text(column)));
    }

    private static List<String> labels(Row row, IntPredicate isLabel) {
        return IntStream.range(0, row.width())
                .filter(isLabel)
                .mapToObj(row::text)
                .filter(text -> !Cells.isMissing(text) && !PaymentTimes.isTime(text) && !Numbers.isSmall(text))
                .toList();
    }

    private static List<String> titles(List<Row> rows) {
        return new ArrayList<>(
                rows.stream().map(row -> String.join(" ", row.filled())).toList());
    }
}
