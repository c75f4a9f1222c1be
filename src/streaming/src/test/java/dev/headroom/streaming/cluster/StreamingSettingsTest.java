package dev.headroom.streaming.cluster;

import static dev.headroom.streaming.cluster.StreamingSettings.DEFAULTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.service.Identity;
import dev.headroom.streaming.service.Wiring;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamingSettingsTest {
    @Test
    void secretsReachKafkaButNotToString() {
        StreamingSettings settings = DEFAULTS.with(
                Map.of("kafka.ssl.key.password", "s3cret", "registry.user", "risk", "registry.password", "s3cret"));

        assertThat(settings.toString() + settings.registry())
                .contains("kafka.ssl.key.password=[hidden]")
                .doesNotContain("s3cret");
        assertThat(new Wiring(Cluster.offline(settings), "echo").properties())
                .containsEntry("ssl.key.password", "s3cret")
                .containsEntry("processing.guarantee", "exactly_once_v2");
    }

    @ParameterizedTest
    @CsvSource({
        "bootstrapServer, localhost, host:port",
        "schemaRegistryUrl, http://risk:s3cret@localhost:8081, credentials go in",
        "schemaRegistryUrl, localhost:8081, http://host:8081",
        "topicPrefix, a/b, letters",
        "partitions, 0, from 1 to 1000",
        "registry.password, s3cret, give either",
        "kafka.processing.guarantee, at_least_once, set by Headroom",
        "kafka.main.consumer.isolation.level, read_uncommitted, set by Headroom"
    })
    void aBadValueIsRefusedWithItsRemedy(String key, String value, String remedy) {
        assertThatThrownBy(() -> DEFAULTS.with(key, value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy)
                .hasMessageNotContaining("s3cret");
    }

    @Test
    void instancesHaveTheirOwnNamesAndARestartedOneTakesItsPredecessors(@TempDir Path state) {
        StreamingSettings settings = DEFAULTS.with("stateDir", state);
        String first;
        try (Identity one = Identity.claim(settings, "echo");
                Identity two = Identity.claim(settings, "echo")) {
            first = one.name();
            assertThat(two.name()).isNotEqualTo(first);
        }
        try (Identity restarted = Identity.claim(settings, "echo")) {
            assertThat(restarted.name()).isEqualTo(first);
        }
    }
}
