package dev.headroom.app.embedded;

import static dev.headroom.app.embedded.EchoService.IN;
import static dev.headroom.app.embedded.EchoService.read;
import static dev.headroom.app.embedded.EchoService.send;
import static dev.headroom.app.embedded.EchoService.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedClusterTest {
    @TempDir
    Path data;

    @Test
    void aSecondStartIsRefusedAndARestartKeepsRecordsSchemaIdsAndPorts() {
        StreamingSettings settings;
        try (EmbeddedCluster first = EmbeddedCluster.start(data)) {
            settings = first.settings(StreamingSettings.DEFAULTS);
            assertThatThrownBy(() -> EmbeddedCluster.start(data))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("is in use by another Headroom process");
            try (Cluster cluster = Cluster.connect(settings)) {
                cluster.createTopics(List.of(IN));
                send(cluster, snapshot(1));
            }
        }
        try (EmbeddedCluster second = EmbeddedCluster.start(data);
                Cluster cluster = Cluster.connect(second.settings(StreamingSettings.DEFAULTS))) {
            assertThat(cluster.settings()).isEqualTo(settings);
            assertThat(read(cluster, IN, 1)).containsExactly(snapshot(1));
        }
    }

    @Test
    void healthTurnsBadWhenTheBrokerGoesAway() {
        EmbeddedCluster embedded = EmbeddedCluster.start(data);
        try (embedded;
                Cluster cluster = Cluster.connect(embedded.settings(StreamingSettings.DEFAULTS))) {
            assertThat(cluster.health().problems()).isEmpty();

            embedded.close();

            await().atMost(EchoService.PATIENCE)
                    .untilAsserted(() -> assertThat(cluster.health().problems())
                            .containsExactly("broker: no answer from " + embedded.bootstrapServer()));
        }
    }

    @Test
    void aDirectoryOfALaterFormatIsLeftAsItIs() throws IOException {
        Files.writeString(data.resolve("format-version"), "2\n");

        assertThatThrownBy(() -> EmbeddedCluster.start(data))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("data format '2', and this version reads format 1");
        assertThat(data.toFile().list()).containsExactlyInAnyOrder("format-version", "headroom.lock");
    }

    @Test
    void aPortInUseIsNamedAndTheDirectoryIsFreedAgain() throws IOException {
        try (ServerSocket taken = new ServerSocket()) {
            taken.bind(Ports.address(0));
            for (int attempt = 0; attempt < 2; attempt++) {
                assertThatThrownBy(() -> EmbeddedCluster.start(data, taken.getLocalPort(), 0))
                        .hasMessageContaining("the broker cannot listen on port " + taken.getLocalPort());
            }
        }
    }
}
