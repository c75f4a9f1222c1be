package dev.headroom.app.options;

import dev.headroom.app.console.Console;
import dev.headroom.ingest.undertaking.UndertakingFile;
import java.nio.file.Path;

/** Reads the file that {@code --undertaking} names. */
public final class Undertakings {
    private Undertakings() {}

    /** The undertaking, after saying what was left out of its files. */
    public static UndertakingFile read(Path file, Configuration configuration) {
        UndertakingFile read = UndertakingFile.read(file, configuration.input());
        read.notes().forEach(Console::note);
        return read;
    }
}
