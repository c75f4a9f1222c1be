package dev.headroom.app.embedded;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.DirectoryLock;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.kafka.common.utils.Utils;

/**
 * A data directory in one file.
 *
 * <p>The file is a zip archive, so each entry has its CRC-32. The archive's comment, which ends the file, ends with the
 * SHA-256 of every byte before it.
 */
public final class Backup {
    private static final String MARK = "headroom-backup-1 sha256:";
    private static final int DIGEST_CHARACTERS = 64;

    /** What a directory may hold and still be empty: a new file system has the second. */
    private static final Set<String> NOT_DATA = Set.of(DirectoryLock.FILE, "lost+found");

    private Backup() {}

    /** Holds the directory's lock meanwhile, and replaces the file only with a whole backup. Returns the number of files. */
    public static int write(Path dataDir, Path file) {
        BadInputException.require(
                Files.exists(dataDir.resolve(DataDirectory.FORMAT_FILE)),
                "%s is not a data directory of Headroom's; name the --data-dir that 'up' was given",
                dataDir);
        BadInputException.require(!Files.isDirectory(file), "%s is a directory; name a file with --out", file);
        try (DirectoryLock unused = lock(dataDir, "stop it first, so that the backup is consistent")) {
            Path root = dataDir.toRealPath();
            Path folder = Files.createDirectories(
                            Objects.requireNonNull(file.toAbsolutePath().getParent()))
                    .toRealPath();
            BadInputException.require(
                    !folder.startsWith(root), "%s is inside the data directory; choose another --out", file);
            Path draft = Files.createTempFile(folder, ".headroom-backup", null);
            try {
                int files = pack(root, draft);
                try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    channel.write(StandardCharsets.US_ASCII.encode(digest(draft)), channel.size() - DIGEST_CHARACTERS);
                    channel.force(true);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                Utils.flushDir(folder);
                return files;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("cannot back " + dataDir + " up to " + file + " (" + e + ")", e);
        }
    }

    /** Checks the whole file before it writes anything. Returns the number of files. */
    public static int restore(Path file, Path dataDir) {
        BadInputException.require(Files.isRegularFile(file), "there is no file %s; name a backup with --from", file);
        try {
            BadInputException.require(
                    !Files.exists(dataDir) || contents(dataDir).isEmpty(),
                    "%s is not empty; restore into a new directory",
                    dataDir);
            verify(file);
            try (DirectoryLock unused = lock(dataDir, "restore into a new directory");
                    ZipFile zip = new ZipFile(file.toFile())) {
                return unpackOrNothing(zip, dataDir.toRealPath());
            }
        } catch (IOException e) {
            throw new BadInputException("cannot restore " + file + " to " + dataDir + " (" + e + ")", e);
        }
    }

    private static DirectoryLock lock(Path dataDir, String remedy) throws IOException {
        return DirectoryLock.tryAcquire(dataDir)
                .orElseThrow(() -> new BadInputException(dataDir + " is in use by a running Headroom; " + remedy));
    }

    /** The format's file goes last: a restore that is cut off then leaves a directory that does not open. */
    private static int pack(Path root, Path archive) throws IOException {
        Path format = root.resolve(DataDirectory.FORMAT_FILE);
        List<Path> paths = new ArrayList<>();
        for (Path top : contents(root)) {
            try (Stream<Path> below = Files.walk(top, FileVisitOption.FOLLOW_LINKS)) {
                below.filter(path -> !path.equals(format)).sorted().forEach(paths::add);
            }
        }
        paths.add(format);
        int files = 0;
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            zip.setComment(MARK + "0".repeat(DIGEST_CHARACTERS));
            for (Path path : paths) {
                boolean directory = Files.isDirectory(path);
                String name = root.relativize(path)
                        .toString()
                        .replace(root.getFileSystem().getSeparator(), "/");
                zip.putNextEntry(new ZipEntry(directory ? name + "/" : name));
                if (!directory) {
                    Files.copy(path, zip);
                    files++;
                }
            }
        }
        return files;
    }

    private static void verify(Path file) throws IOException {
        String end;
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - MARK.length() - DIGEST_CHARACTERS));
            end = new String(in.readAllBytes(), StandardCharsets.US_ASCII);
        }
        BadInputException.require(
                end.startsWith(MARK),
                "%s is damaged or cut short, or was not made by 'headroom backup'; use another copy",
                file);
        BadInputException.require(
                end.equals(MARK + digest(file)),
                "%s is damaged: it does not match its checksum; use another copy",
                file);
    }

    private static int unpackOrNothing(ZipFile zip, Path root) throws IOException {
        try {
            return unpack(zip, root);
        } catch (IOException | RuntimeException e) {
            for (Path made : contents(root)) {
                Utils.delete(made.toFile());
            }
            throw e;
        }
    }

    private static int unpack(ZipFile zip, Path root) throws IOException {
        int files = 0;
        for (ZipEntry entry : zip.stream().toList()) {
            Path path = root.resolve(entry.getName()).normalize();
            BadInputException.require(path.startsWith(root), "the backup names a file outside its directory");
            if (entry.isDirectory()) {
                Files.createDirectories(path);
            } else {
                try (InputStream in = zip.getInputStream(entry)) {
                    Files.copy(in, path);
                }
                Utils.flushFileIfExists(path);
                files++;
            }
            Utils.flushDir(Objects.requireNonNull(path.getParent()));
        }
        return files;
    }

    private static List<Path> contents(Path directory) throws IOException {
        try (Stream<Path> paths = Files.list(directory)) {
            return paths.filter(path -> !NOT_DATA.contains(path.getFileName().toString()))
                    .sorted()
                    .toList();
        }
    }

    /** Of all but the file's last characters, which hold it. */
    private static String digest(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            byte[] buffer = new byte[64 << 10];
            for (long left = Files.size(file) - DIGEST_CHARACTERS; left > 0; left -= buffer.length) {
                in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
            }
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
