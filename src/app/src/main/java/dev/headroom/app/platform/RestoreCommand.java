package dev.headroom.app.platform;

import dev.headroom.app.console.Console;
import dev.headroom.app.embedded.Backup;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "restore", description = "Checks a backup, and unpacks it into a new data directory.")
public final class RestoreCommand implements Runnable {
    @Option(names = "--from", paramLabel = "FILE", required = true, description = "What 'backup' wrote.")
    private Path from = Path.of("");

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "A new or empty directory (default: headroom-data).")
    private Path dataDir = Path.of("headroom-data");

    @Override
    public void run() {
        Console.out("Restored " + Backup.restore(from, dataDir) + " files from " + from + " to " + dataDir);
    }
}
