package dev.headroom.app.models;

import dev.headroom.ingest.MarketTables;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.projection.FactorProjection;
import dev.headroom.quant.scenario.ScenarioProjection;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.LongConsumer;

/** A projection as CSV, with one row for each scenario and year, and numbers that never have an exponent. */
final class ScenarioFile {
    private static final int LEVEL_DECIMALS = 10;
    private static final int PERCENT_DECIMALS = 5;
    private static final int BUFFERED_CHARACTERS = 1 << 16;

    private final ScenarioProjection projection;
    private final List<FactorProjection.Column> columns;

    ScenarioFile(ScenarioProjection projection) {
        this.projection = projection;
        columns = projection.columns();
    }

    /** A typical row's length. */
    int bytesPerRow() {
        return "12345,12\n".length()
                + columns.stream()
                        .mapToInt(column -> decimals(column) + ",0.".length())
                        .sum();
    }

    private static int decimals(FactorProjection.Column column) {
        return column.isRate() ? PERCENT_DECIMALS : LEVEL_DECIMALS;
    }

    /** Writes the file, which takes its name only when it is complete. A pipe, device or link is written in place. */
    void write(Path file, int scenarios, LongConsumer progress) {
        BadInputException.require(!Files.isDirectory(file), "--out %s is a directory; name a file", file);
        boolean inPlace =
                Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
        Path target = inPlace ? file : file.resolveSibling(file.getFileName() + ".partial");
        try {
            try (OutputStream stream = open(target)) {
                write(stream, scenarios, progress);
                if (!inPlace) {
                    stream.close();
                    Files.move(target, file, StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                if (!inPlace && Files.isRegularFile(target)) {
                    Files.delete(target);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    private static OutputStream open(Path file) {
        try {
            Path directory = file.toAbsolutePath().getParent();
            if (directory != null && !Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            return Files.newOutputStream(file);
        } catch (IOException e) {
            throw new BadInputException(
                    "--out: cannot create " + file + "; name a file in a directory you can write to", e);
        }
    }

    private void write(OutputStream stream, int scenarios, LongConsumer progress) throws IOException {
        StringBuilder text = new StringBuilder("scenario,year");
        columns.forEach(column -> text.append(',').append(MarketTables.cell(column.name())));
        text.append('\n');
        double[][][] block = projection.allocate();
        for (int scenario = 0; scenario < scenarios; scenario++) {
            int path = scenario % Drivers.PATHS;
            if (path == 0) {
                progress.accept(scenario);
                projection.fill(scenario / Drivers.PATHS, block);
            }
            for (int year = 0; year < block.length; year++) {
                text.append(scenario + 1).append(',').append(year);
                for (int i = 0; i < columns.size(); i++) {
                    FactorProjection.Column column = columns.get(i);
                    append(text.append(','), (column.isRate() ? 100 : 1) * block[year][i][path], decimals(column));
                }
                text.append('\n');
            }
            if (text.length() > BUFFERED_CHARACTERS || scenario == scenarios - 1) {
                stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
                text.setLength(0);
            }
        }
        progress.accept(scenarios);
    }

    /** A file holds some hundred million numbers, too many for a Formatter. */
    static void append(StringBuilder text, double number, int decimals) {
        if (!Double.isFinite(number)) {
            throw new BadInputException(
                    "a scenario is not finite; check the fit with calibrate, or ask for fewer years");
        }
        long unit = 1;
        for (int i = 0; i < decimals; i++) {
            unit *= 10;
        }
        if (Math.abs(number) * unit > 1e15) {
            text.append(new BigDecimal(number)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .toPlainString());
            return;
        }
        long scaled = Math.round(Math.abs(number) * unit);
        if (number < 0 && scaled > 0) {
            text.append('-');
        }
        int point = text.append(scaled / unit).length();
        // The leading 1 keeps the fraction's zeros, and gives its place to the point.
        text.append(unit + scaled % unit).setCharAt(point, '.');
    }
}
