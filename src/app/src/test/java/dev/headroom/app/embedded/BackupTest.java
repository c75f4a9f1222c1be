package dev.headroom.app.embedded;

import static dev.headroom.app.embedded.EchoService.IN;
import static dev.headroom.app.embedded.EchoService.read;
import static dev.headroom.app.embedded.EchoService.send;
import static dev.headroom.app.embedded.EchoService.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.app.Cli;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path scratch;

    @Test
    void anAcknowledgedRecordIsOnTheDiskAndComesBackFromABackup() throws IOException {
        Path data = scratch.resolve("data");
        Path file = scratch.resolve("backups/today.zip");
        try (EmbeddedCluster embedded = EmbeddedCluster.start(data);
                Cluster cluster = Cluster.connect(embedded.settings(StreamingSettings.DEFAULTS));
                Recording recording = new Recording()) {
            cluster.createTopics(List.of(IN));
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            send(cluster, snapshot(1));
            recording.stop();
            recording.dump(scratch.resolve("forces.jfr"));
            assertThat(RecordingFile.readAllEvents(scratch.resolve("forces.jfr")))
                    .map(event -> String.valueOf(event.getString("path")))
                    .anyMatch(path -> path.contains(cluster.name(IN)) && path.endsWith(".log"));

            assertRefused("is in use by a running Headroom", "backup", "--data-dir", data, "--out", file);
            assertThat(file).doesNotExist();
        }

        assertThat(Cli.run("backup", "--data-dir", data, "--out", file).status())
                .isZero();
        Path moved = scratch.resolve("elsewhere/data");
        assertThat(Cli.run("restore", "--from", file, "--data-dir", moved).status())
                .isZero();

        try (Stream<Path> files = Files.walk(data)) {
            assertThat(files.filter(Files::isRegularFile))
                    .allSatisfy(path ->
                            assertThat(moved.resolve(data.relativize(path))).hasSameBinaryContentAs(path));
        }
        try (EmbeddedCluster embedded = EmbeddedCluster.start(moved);
                Cluster cluster = Cluster.connect(embedded.settings(StreamingSettings.DEFAULTS))) {
            assertThat(read(cluster, IN, 1)).containsExactly(snapshot(1));
        }
    }

    @Test
    void aChangeToAnyByteOrACutAnywhereIsRefusedBeforeAnythingIsWritten() throws IOException {
        byte[] good = Files.readAllBytes(smallBackup());
        Path damaged = scratch.resolve("damaged.zip");
        Path target = scratch.resolve("target");

        for (int i = 0; i < good.length; i++) {
            byte[] flipped = good.clone();
            flipped[i] ^= 1;
            for (byte[] bytes : List.of(flipped, Arrays.copyOf(good, i))) {
                Files.write(damaged, bytes);
                assertThatThrownBy(() -> Backup.restore(damaged, target)).hasMessageContaining("is damaged");
            }
        }
        assertThat(target).doesNotExist();
    }

    @Test
    void aWrongDirectoryOrFileIsRefusedAndLeftAsItIs() throws IOException {
        Path file = smallBackup();
        Path data = scratch.resolve("small");

        assertRefused("is not empty", "restore", "--from", file, "--data-dir", data);
        assertRefused(
                "there is no file", "restore", "--from", scratch.resolve("none"), "--data-dir", scratch.resolve("new"));
        assertRefused("is not a data directory", "backup", "--data-dir", scratch.resolve("new"), "--out", file);
        assertRefused("is inside the data directory", "backup", "--data-dir", data, "--out", data.resolve("b.zip"));
        assertThat(scratch.toFile().list()).containsExactlyInAnyOrder("small", "small.zip");
        assertThat(data.resolve("schemas.json")).hasContent("{}");
    }

    private Path smallBackup() throws IOException {
        try (DataDirectory directory = DataDirectory.open(scratch.resolve("small"))) {
            directory.write("schemas.json", "{}");
        }
        assertThat(Backup.write(scratch.resolve("small"), scratch.resolve("small.zip")))
                .isEqualTo(2);
        return scratch.resolve("small.zip");
    }

    private static void assertRefused(String cause, Object... arguments) {
        Cli.Result result = Cli.run(arguments);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }
}
