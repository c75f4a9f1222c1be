package dev.headroom.app.replay;

import dev.headroom.dashboard.Views;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.monitoring.Alert;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.streaming.text.FigureCsv;
import dev.headroom.streaming.text.Json;
import dev.headroom.streaming.text.SolvencyCsv;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files of a replay. They take their names only when it is complete, so none is ever mistaken for a result. */
final class ReplayFiles implements AutoCloseable {
    private static final String FIGURES = "scr.jsonl";
    private static final String TABLE = "scr.csv";
    private static final String ROLLING = "rolling.jsonl";
    private static final String PARAMETERS = "parameters.jsonl";
    private static final String POSITIONS = "solvency.jsonl";
    private static final String POSITION_TABLE = "solvency.csv";
    private static final String REPORT = "report.html";

    private final Views views = new Views("");
    private final Path directory;
    private final Map<String, Writer> writers = new LinkedHashMap<>();

    ReplayFiles(Path directory) {
        this.directory = directory;
    }

    void add(ReplayResults.Step step) {
        for (ModelParameters parameters : step.parameters()) {
            write(PARAMETERS, Json.line(parameters));
            views.add(parameters);
        }
        for (Figure figure : step.figures()) {
            if (!writers.containsKey(TABLE)) {
                write(TABLE, FigureCsv.header());
            }
            write(TABLE, FigureCsv.row(figure));
            write(FIGURES, Json.line(figure));
            views.add(figure);
        }
        step.rolling().forEach(rolling -> write(ROLLING, Json.line(rolling)));
        for (SolvencyPosition position : step.positions()) {
            if (!writers.containsKey(POSITION_TABLE)) {
                write(POSITION_TABLE, SolvencyCsv.HEADER);
            }
            SolvencyCsv.rows(position).forEach(row -> write(POSITION_TABLE, row));
            write(POSITIONS, Json.line(position));
            views.add(position);
        }
        step.rolling().forEach(views::add);
        step.refusals().forEach(views::add);
    }

    void add(Alert alert) {
        views.add(alert);
    }

    /** Gives the files their names, and returns those. */
    List<String> finish() {
        write(REPORT, views.report());
        List<String> names = writers.keySet().stream().sorted().toList();
        try {
            for (Map.Entry<String, Writer> file : writers.entrySet()) {
                file.getValue().close();
                Files.move(draft(file.getKey()), directory.resolve(file.getKey()), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        writers.clear();
        return names;
    }

    /** Deletes what was not finished. */
    @Override
    public void close() throws IOException {
        for (Map.Entry<String, Writer> file : writers.entrySet()) {
            file.getValue().close();
            Files.deleteIfExists(draft(file.getKey()));
        }
    }

    private void write(String name, String line) {
        try {
            Writer writer = writers.get(name);
            if (writer == null) {
                writer = Files.newBufferedWriter(draft(name));
                writers.put(name, writer);
            }
            writer.append(line).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path draft(String name) {
        return directory.resolve(name + ".part");
    }
}
