package dev.headroom.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/**
 * What some tests need beyond the JDK and Maven.
 *
 * <p>Without it a test is skipped with a message, or fails under {@code -Dheadroom.requireTools}, as in CI.
 */
public final class Tools {
    private Tools() {}

    /** The program of this name on the PATH. */
    public static Path require(String program) {
        Optional<Path> found = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(directory -> Path.of(directory, program))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
        require(found.isPresent(), program + " is not on the PATH");
        return found.orElseThrow();
    }

    /** Ends the test unless something is installed; the message says what is missing. */
    public static void require(boolean installed, String missing) {
        if (!installed) {
            if (Boolean.getBoolean("headroom.requireTools")) {
                throw new AssertionError(missing);
            }
            System.err.println("Skipping a test: " + missing + "; .ci/run installs what the tests need");
            Assumptions.abort(missing);
        }
    }
}
