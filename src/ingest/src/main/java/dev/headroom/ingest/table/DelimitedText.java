package dev.headroom.ingest.table;

import dev.headroom.quant.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into rows at commas, semicolons, tabs or bars. */
final class DelimitedText {
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?(?=\\R)");
    private static final Pattern MARKUP = Pattern.compile("\\s*+(<[?!a-zA-Z]|[\\[{]\\s*+[\"{\\[])");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final int SAMPLE_LENGTH = 1 << 17;
    private static final int SHARED_TEXTS = 1 << 14;

    private final String source;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, String> shared = new HashMap<>();
    private final Limits limits = new Limits();
    private int line = 1;

    private DelimitedText(String source) {
        this.source = source;
    }

    static Sheet read(Path file, String text) {
        BadInputException.require(
                !MARKUP.matcher(text).lookingAt(),
                "%s is a web page, XML or JSON, not a table; download or save it as CSV or xlsx",
                file);
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean hinted = hint.lookingAt() && hint.group(1).matches("[,;|\t:]");
        char delimiter = hinted ? hint.group(1).charAt(0) : delimiter(text);
        Limits.requireFew(file.toString(), text, delimiter);
        DelimitedText table = new DelimitedText(file.toString());
        String body = hinted ? text.substring(hint.end()) : text;
        if (body.indexOf('"') < 0) {
            table.splitPlain(body, delimiter);
        } else {
            table.splitQuoted(body, delimiter);
        }
        return new Sheet(table.source, "", table.rows);
    }

    /** Long histories have no quotation marks, and load markedly faster without a parser's state for each character. */
    private void splitPlain(String text, char delimiter) {
        text.lines().forEachOrdered(content -> {
            List<String> cells = new ArrayList<>();
            int from = 0;
            for (int to = content.indexOf(delimiter); to >= 0; to = content.indexOf(delimiter, from)) {
                cells.add(content.substring(from, to));
                from = to + 1;
            }
            cells.add(content.substring(from));
            add(cells.toArray(new String[0]));
            line++;
        });
    }

    private void splitQuoted(String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                add(record.values());
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    source + ", line " + line
                            + ": a quotation mark is unmatched; close it, and double any inside a cell",
                    e);
        }
    }

    private void add(String[] cells) {
        limits.count(source, cells.length);
        // A long file repeats its dates and labels, so equal cells share one string.
        if (shared.size() > SHARED_TEXTS) {
            shared.clear();
        }
        for (int i = 0; i < cells.length; i++) {
            cells[i] = shared.computeIfAbsent(cells[i], Cells::clean);
        }
        Row row = new Row(source, line, List.of(cells), null);
        if (row.width() > 0) {
            rows.add(row);
        }
    }

    /** The delimiter that gives the lines one width. A comma must do so best, since numbers and dates hold it too. */
    private static char delimiter(String text) {
        List<String> lines = QUOTED.matcher(text.substring(0, Math.min(text.length(), SAMPLE_LENGTH)))
                .replaceAll("")
                .lines()
                .toList();
        Split comma = split(lines, ',');
        Split other = "\t;|"
                .chars()
                .mapToObj(c -> split(lines, (char) c))
                .max(Comparator.comparingLong(Split::total))
                .orElseThrow();
        boolean onMoreLines = other.lines() >= comma.lines() || comma.marks() == 0;
        boolean wider = other.marks() >= comma.marks() && 2 * other.lines() >= comma.lines();
        return other.marks() > 0 && (onMoreLines || wider) ? other.delimiter() : ',';
    }

    /** So many lines have the delimiter so many times. */
    private record Split(char delimiter, int marks, int lines) {
        long total() {
            return (long) marks * lines;
        }
    }

    private static Split split(List<String> lines, char delimiter) {
        Map<Integer, Integer> linesByMarks = new TreeMap<>();
        for (String line : lines) {
            linesByMarks.merge((int) line.chars().filter(c -> c == delimiter).count(), 1, Integer::sum);
        }
        return linesByMarks.entrySet().stream()
                .map(entry -> new Split(delimiter, entry.getKey(), entry.getValue()))
                .max(Comparator.comparingLong(Split::total))
                .orElse(new Split(delimiter, 0, 0));
    }
}
