package dev.headroom.app.platform;

import dev.headroom.app.console.Console;
import dev.headroom.app.embedded.Backup;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "backup", description = "Writes the data directory of a stopped 'up' to one file, with checksums.")
public final class BackupCommand implements Runnable {
    @Option(names = "--data-dir", paramLabel = "DIR", description = "What to back up (default: headroom-data).")
    private Path dataDir = Path.of("headroom-data");

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The file to write.")
    private Path out = Path.of("");

    @Override
    public void run() {
        Console.out("Backed up " + Backup.write(dataDir, out) + " files of " + dataDir + " to " + out);
    }
}
