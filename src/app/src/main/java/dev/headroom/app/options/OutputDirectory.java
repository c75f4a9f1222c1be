package dev.headroom.app.options;

import dev.headroom.quant.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The directory that {@code --out} names. */
public final class OutputDirectory {
    private OutputDirectory() {}

    /** Makes it and returns it. Call this first, so that a long run does not end with nowhere to write. */
    public static Path make(Path directory) {
        try {
            Files.createDirectories(directory);
        } catch (IOException e) {
            throw new BadInputException("cannot make the directory " + directory + "; choose another --out", e);
        }
        BadInputException.require(Files.isWritable(directory), "cannot write to %s; choose another --out", directory);
        return directory;
    }
}
