package dev.headroom.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Real market histories and reference values, which live beside the checkout and may be absent. */
public final class SharedData {
    private SharedData() {}

    /** The root of the checkout. */
    public static Path projectRoot() {
        return Path.of(System.getProperty("headroom.root", ".")).toAbsolutePath();
    }

    /** A file under {@code ../shared}; skips the calling test when it is absent. */
    public static Path file(String name) {
        Path file = projectRoot().resolve("../shared").resolve(name).normalize();
        assumeTrue(Files.exists(file), "Skipped: ../shared/" + name + " is not beside this checkout");
        return file;
    }

    /** The rows, less the header, of a CSV file under {@code ../shared} that has no quoted cells. */
    public static List<List<String>> rows(String name) {
        try {
            return Files.readAllLines(file(name)).stream()
                    .skip(1)
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
