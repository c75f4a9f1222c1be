package dev.headroom.ingest.table;

import dev.headroom.quant.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the text of a user's file. */
public final class TextFiles {
    private TextFiles() {}

    /** The whole text, without a byte-order mark. */
    public static String read(Path file) {
        BadInputException.require(Files.exists(file), "%s: no such file; check the path", file);
        BadInputException.require(!Files.isDirectory(file), "%s is a directory; name the files in it", file);
        try {
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read; check its permissions", e);
        }
    }
}
