package dev.headroom.streaming.service;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.DirectoryLock;
import dev.headroom.streaming.cluster.StreamingSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * The name and directory of one instance of a service.
 *
 * <p>An instance takes the first numbered directory that no other holds, and the name that it finds there. So two
 * instances never share a name, and one that is restarted takes its predecessor's place without waiting for a timeout.
 */
public record Identity(String name, Path directory, DirectoryLock lock) implements AutoCloseable {
    public static Identity claim(StreamingSettings settings, String applicationId) {
        Path root = StreamsDefaults.stateDir(settings);
        try {
            for (int slot = 1; ; slot++) {
                Path directory = root.resolve(applicationId + "-" + slot);
                Optional<DirectoryLock> lock = DirectoryLock.tryAcquire(directory);
                if (lock.isPresent()) {
                    String given = settings.instanceId();
                    return new Identity(given != null ? given : storedName(directory), directory, lock.get());
                }
            }
        } catch (IOException e) {
            throw new BadInputException("cannot write to " + root + " (" + e + "); set streaming.stateDir", e);
        }
    }

    private static String storedName(Path directory) throws IOException {
        Path file = directory.resolve("instance-id");
        String stored = Files.exists(file) ? Files.readString(file) : "";
        if (stored.matches("[0-9a-f-]{36}")) {
            return stored;
        }
        String fresh = UUID.randomUUID().toString();
        Files.writeString(file, fresh);
        return fresh;
    }

    @Override
    public void close() {
        lock.close();
    }
}
