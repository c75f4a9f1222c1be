package dev.headroom.app.models;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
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
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** A projection as CSV, with one row for each scenario and year, and numbers that never have an exponent. */
final class ScenarioFile {
    private static final int DEFLATOR_DECIMALS = 10;
    private static final int PERCENT_DECIMALS = 5;
    private static final int BUFFERED_CHARACTERS = 1 << 16;

    private final ScenarioProjection projection;
    private final List<String> header = new ArrayList<>(List.of("scenario", "year", "deflator"));

    ScenarioFile(ScenarioProjection projection, List<Tenor> tenors, List<Rating> ratings) {
        this.projection = projection;
        tenors.forEach(tenor -> header.add("zero_" + tenor + "_pct"));
        ratings.forEach(rating -> tenors.forEach(tenor -> header.add("spread_" + rating + "_" + tenor + "_pct")));
    }

    /** A typical row's length. */
    int bytesPerRow() {
        return "12345,12,0.".length() + DEFLATOR_DECIMALS + (projection.columns() - 1) * (PERCENT_DECIMALS + 3) + 1;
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
        StringBuilder text = new StringBuilder(String.join(",", header)).append('\n');
        double[][][] block = projection.allocate();
        for (int scenario = 0; scenario < scenarios; scenario++) {
            int path = scenario % Drivers.PATHS;
            if (path == 0) {
                progress.accept(scenario);
                projection.fill(scenario / Drivers.PATHS, block);
            }
            for (int year = 0; year < block.length; year++) {
                text.append(scenario + 1).append(',').append(year).append(',');
                append(text, block[year][0][path], DEFLATOR_DECIMALS);
                for (int column = 1; column < block[year].length; column++) {
                    append(text.append(','), 100 * block[year][column][path], PERCENT_DECIMALS);
                }
                text.append('\n');
            }
            if (text.length() > BUFFERED_CHARACTERS || scenario == scenarios - 1) {
                stream.write(text.toString().getBytes(StandardCharsets.US_ASCII));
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
