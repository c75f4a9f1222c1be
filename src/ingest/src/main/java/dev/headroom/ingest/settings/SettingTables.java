package dev.headroom.ingest.settings;

import dev.headroom.ingest.table.Notes;
import dev.headroom.ingest.table.Row;
import dev.headroom.ingest.table.Sheet;
import dev.headroom.quant.BadInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Settings that are tables of numbers and may be given as files: {@code credit.matrixFile} for {@code credit.matrix}.
 *
 * <p>The file is read once, at the start, so that its numbers travel with each run and its path does not.
 */
public final class SettingTables {
    private static final String CURVE_PARAMETERS = "solvency.parameters";
    private static final String CURVE_PARAMETERS_FILE = CURVE_PARAMETERS + "File";

    private interface Reader {
        double[] read(Sheet sheet, Row header, Notes notes);
    }

    private record Table(String key, String layout, Predicate<Row> isHeader, Reader reader) {
        String fileKey() {
            return key + "File";
        }
    }

    static final String MATRIX_HEADER = "from,AAA,AA,A,BBB,BB,B,CCC,CC,D";

    private static final Table MATRIX = new Table(
            "credit.matrix",
            MATRIX_HEADER,
            MatrixLayout::isStart,
            (sheet, start, notes) -> MatrixFiles.read(sheet, notes));

    private static final List<Table> TABLES = List.of(
            MATRIX,
            new Table("capital.standardFormula.shocks2027", ShockFiles.HEADER, ShockFiles::isHeader, ShockFiles::read));

    private SettingTables() {}

    /** The keys that name files. */
    public static List<String> keys() {
        return Stream.concat(TABLES.stream().map(Table::fileKey), Stream.of(CURVE_PARAMETERS_FILE))
                .toList();
    }

    /** The values of a settings file, with the files that they name taken as relative to it. */
    public static Map<String, String> beside(Path settingsFile, Map<String, String> values) {
        Map<String, String> placed = new TreeMap<>(values);
        for (String key : keys()) {
            placed.computeIfPresent(
                    key,
                    (unused, name) ->
                            settingsFile.resolveSibling(path(key, name)).toString());
        }
        return placed;
    }

    /** The values, with each key that names a file replaced by the key of its numbers. */
    public static Map<String, String> resolve(Map<String, String> values, Consumer<String> noteTaker) {
        Map<String, String> resolved = new TreeMap<>(values);
        Notes notes = new Notes();
        for (Table table : TABLES) {
            String name = resolved.remove(table.fileKey());
            if (name != null) {
                BadInputException.require(
                        !values.containsKey(table.key()),
                        "%s and %s are both given; keep one",
                        table.key(),
                        table.fileKey());
                double[] numbers = read(table, path(table.fileKey(), name), notes);
                resolved.put(
                        table.key(),
                        Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(",")));
            }
        }
        String parameters = resolved.remove(CURVE_PARAMETERS_FILE);
        if (parameters != null) {
            BadInputException.require(
                    !values.containsKey(CURVE_PARAMETERS),
                    "%s and %s are both given; keep one",
                    CURVE_PARAMETERS,
                    CURVE_PARAMETERS_FILE);
            resolved.put(CURVE_PARAMETERS, CurveParameterFiles.read(path(CURVE_PARAMETERS_FILE, parameters), notes));
        }
        notes.toList().forEach(noteTaker);
        return resolved;
    }

    static double[] matrix(Path file, Notes notes) {
        return read(MATRIX, file, notes);
    }

    private static double[] read(Table table, Path file, Notes notes) {
        List<Sheet> sheets = Sheet.read(file, List.of(), null, notes).stream()
                .filter(sheet -> sheet.find(table.isHeader()).isPresent())
                .toList();
        BadInputException.require(
                !sheets.isEmpty(), "%s: no header was found; write one like %s", file, table.layout());
        BadInputException.require(
                sheets.size() == 1, "%s has a table on each of the sheets %s; keep one", file, Sheet.names(sheets));
        Sheet sheet = sheets.get(0);
        return table.reader().read(sheet, sheet.find(table.isHeader()).orElseThrow(), notes);
    }

    private static Path path(String key, String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(key + ": '" + name + "' is not a usable file name; rename the file", e);
        }
    }
}
