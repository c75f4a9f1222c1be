package dev.headroom.ingest.table;

import static dev.headroom.quant.BadInputException.require;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.headroom.quant.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a user's file into text, whatever program saved it. */
public final class TextFiles {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFiles() {}

    /** The text of a small file, such as one of settings. */
    public static String read(Path file) {
        return decode(file, bytes(file, 1), null, note -> {});
    }

    /** The content of a file or a pipe, which is refused if it is over the limit. */
    static byte[] bytes(Path file, int megabytes) {
        require(Files.exists(file), "%s: no such file; check the path", file);
        require(!Files.isDirectory(file), "%s is a directory; name the files in it", file);
        int limit = megabytes * Limits.MEGABYTE;
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= limit) {
                byte[] bytes = in.readNBytes(limit);
                if (in.read() < 0) {
                    return bytes;
                }
            }
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read; check its permissions", e);
        }
        throw new BadInputException(file + " is over the limit of " + megabytes + " MB; split it or check the path");
    }

    /** Unicode in any of its encodings; failing that, the given code page or else Windows-1252. */
    static String decode(Path file, byte[] bytes, @Nullable String codePage, Consumer<String> notes) {

        require(!startsWith(bytes, 0x1F, 0x8B), "%s is compressed; unpack it first", file);
        require(!startsWith(bytes, '%', 'P', 'D', 'F'), "%s is a PDF; export the table as CSV or xlsx", file);
        Charset charset = unicodeEncoding(bytes);
        String text = new String(bytes, charset);
        // Only bytes that are not UTF-8 fail to come back from it.
        if (charset.equals(UTF_8) && text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes)) {
            if (isMostlyUtf8(text)) {
                notes.accept(file + " has bytes that are not UTF-8, each shown as \uFFFD");
            } else {
                text = new String(bytes, codePage == null ? WINDOWS_1252 : Charset.forName(codePage));
                if (codePage == null) {
                    notes.accept(file + " is not UTF-8 and was read as Windows-1252; if names look wrong, set"
                            + " input.encoding, such as windows-1250");
                }
            }
        }
        require(
                !new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1).contains("\0\0\0\0"),
                "%s is not a text file; save it as CSV or xlsx",
                file);
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** Text in a code page seldom forms a valid sequence of UTF-8, so several valid ones outweigh a stray byte. */
    private static boolean isMostlyUtf8(String text) {
        long invalid = text.chars().filter(c -> c == '\uFFFD').count();
        return text.startsWith(BYTE_ORDER_MARK)
                || text.chars().filter(c -> c > 127).count() > 3 * invalid;
    }

    private static Charset unicodeEncoding(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        // Without a mark, UTF-16 shows in the zero half of each Latin letter.
        boolean longEnough = bytes.length >= 4;
        if (startsWith(bytes, 0xFF, 0xFE) || (longEnough && bytes[1] == 0 && bytes[3] == 0)) {
            return UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || (longEnough && bytes[0] == 0 && bytes[2] == 0) ? UTF_16BE : UTF_8;
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
