package dev.headroom.ingest.table;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A header and the rows under it that are not blank. */
public record Table(Row header, List<Row> rows) {
    /** Reads a CSV file. */
    public static Table read(Path file) {
        List<Row> rows = new ArrayList<>();
        int line = 1;
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setIgnoreEmptyLines(false)
                .setTrim(true)
                .get();
        try (CSVParser parser = CSVParser.parse(TextFiles.read(file), format)) {
            for (CSVRecord record : parser) {
                Row row = new Row(file.toString(), line, List.of(record.values()));
                if (!String.join("", row.cells()).isEmpty()) {
                    require(
                            rows.isEmpty()
                                    || record.size() <= rows.get(0).cells().size(),
                            "%s: the row has more cells than the header; put text that has a comma in quotes",
                            row.place());
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(file + ", line " + line + ": a quotation mark is unmatched; close it", e);
        }
        require(!rows.isEmpty(), "%s is empty; it needs a header row", file);
        return new Table(rows.get(0), rows.subList(1, rows.size()));
    }

    /** The index of the column with this name, or -1. */
    public int column(String name) {
        return IntStream.range(0, header.cells().size())
                .filter(i -> header.text(i).equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }

    /** Refuses a table that lacks one of these columns. */
    public void requireColumns(String names) {
        for (String name : names.split(",", -1)) {
            require(column(name) >= 0, "%s: there is no column '%s'; the header is %s", header.place(), name, names);
        }
    }
}
