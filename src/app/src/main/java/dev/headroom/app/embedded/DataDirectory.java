package dev.headroom.app.embedded;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.DirectoryLock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.apache.kafka.common.utils.Utils;

/** The files of an embedded cluster, held under a lock that is taken before any of them is read or written. */
final class DataDirectory implements AutoCloseable {
    /** Raised when an earlier version could no longer open what this one writes. */
    static final int FORMAT_VERSION = 1;

    static final String FORMAT_FILE = "format-version";

    private final Path root;
    private final DirectoryLock lock;

    private DataDirectory(Path root, DirectoryLock lock) {
        this.root = root;
        this.lock = lock;
    }

    /** Creates the directory if need be; refuses one that is in use, or that a later version wrote. */
    static DataDirectory open(Path root) throws IOException {
        // A second broker would corrupt the first one's log before Kafka's own lock refused it.
        DirectoryLock lock = DirectoryLock.tryAcquire(root)
                .orElseThrow(() -> new BadInputException(
                        root + " is in use by another Headroom process; stop that one, or choose another --data-dir"));
        DataDirectory directory = new DataDirectory(root.toAbsolutePath(), lock);
        try {
            directory.checkFormat();
            return directory;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    Path broker() {
        return root.resolve("kafka");
    }

    Path serviceState() {
        return root.resolve("services");
    }

    Path path(String name) {
        return root.resolve(name);
    }

    Optional<String> read(String name) throws IOException {
        return Files.exists(path(name))
                ? Optional.of(new String(Files.readAllBytes(path(name)), StandardCharsets.UTF_8))
                : Optional.empty();
    }

    /** Replaces a file so that a crash leaves either the old text or the new. */
    void write(String name, String text) throws IOException {
        Path draft = path(name + ".new");
        try (FileChannel file = FileChannel.open(
                draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
            file.force(true);
        }
        Files.move(draft, path(name), StandardCopyOption.ATOMIC_MOVE);
        Utils.flushDir(root);
    }

    @Override
    public void close() {
        lock.close();
    }

    private void checkFormat() throws IOException {
        Optional<String> version = read(FORMAT_FILE).map(String::strip);
        if (version.isEmpty()) {
            BadInputException.require(
                    !Files.exists(broker()),
                    "%s has a kafka folder but no %s file, so it is not Headroom's; choose another --data-dir",
                    root,
                    FORMAT_FILE);
            write(FORMAT_FILE, FORMAT_VERSION + "\n");
        } else {
            BadInputException.require(
                    version.get().equals(String.valueOf(FORMAT_VERSION)),
                    "%s is in data format '%.20s', and this version reads format %d; run the version that wrote it, or"
                            + " choose another --data-dir",
                    root,
                    version.get(),
                    FORMAT_VERSION);
        }
    }
}
