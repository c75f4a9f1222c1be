package dev.headroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headroom.streaming.DirectoryLock;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecondStartTest {
    @Test
    void anotherProcessIsRefusedBeforeItWritesAnything(@TempDir Path dir) throws Exception {
        Path data = dir.resolve("data");
        List<String> up = ChildProcess.java(
                Headroom.class.getName(), "up", "--data-dir", data, "--port=0", "--broker-port=0", "--registry-port=0");

        try (DirectoryLock held = DirectoryLock.tryAcquire(data).orElseThrow()) {
            // A refusal within the holder's process must not drop the lock that keeps the others out.
            assertThat(DirectoryLock.tryAcquire(data)).isEmpty();
            Cli.Result second = ChildProcess.run(dir, Map.of(), up);

            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains("is in use by another Headroom process");
            assertThat(data.toFile().list()).containsExactly("headroom.lock");
        }
    }
}
