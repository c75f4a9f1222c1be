package dev.headroom.app.embedded;

import static dev.headroom.app.embedded.EchoService.IN;
import static dev.headroom.app.embedded.EchoService.OUT;
import static dev.headroom.app.embedded.EchoService.PATIENCE;
import static dev.headroom.app.embedded.EchoService.read;
import static dev.headroom.app.embedded.EchoService.send;
import static dev.headroom.app.embedded.EchoService.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.service.Service;
import dev.headroom.streaming.topics.DeadLetter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ServiceTest {
    @Test
    void everyKindOfBadRecordBecomesADeadLetterWithItsCauseAndTheStreamGoesOn() {
        try (Cluster cluster = Cluster.connect(TestCluster.settings());
                Service service = Service.start(EchoService.wiring(cluster, snapshot -> {
                    BadInputException.require(snapshot.date().getDayOfMonth() != 13, "the 13th is unusable");
                    return snapshot;
                }))) {
            byte[] good = cluster.encode(IN, snapshot(1));
            byte[] text = "EUR,3.25".getBytes(StandardCharsets.UTF_8);
            send(cluster, "EUR", null);
            send(cluster, "EUR", new byte[0]);
            send(cluster, "EUR", text);
            send(cluster, "EUR", Arrays.copyOf(good, good.length - 3));
            send(cluster, "EUR", new byte[] {0, 0, 1, 0, 0, 2});
            send(cluster, "EUR", cluster.encode(DeadLetter.TOPIC, new DeadLetter("", "", 0, 0, null, "", text)));
            send(cluster, null, good);
            send(cluster, snapshot(13));
            send(cluster, snapshot(2));

            assertThat(read(cluster, OUT, 1)).containsExactly(snapshot(2));
            List<DeadLetter> letters = read(cluster, DeadLetter.TOPIC, 8);
            assertThat(letters).extracting(DeadLetter::offset).containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 6L, 7L);
            assertThat(letters)
                    .zipSatisfy(
                            List.of(
                                    "is empty",
                                    "is empty",
                                    "not in the Confluent wire format",
                                    "ends before its last field",
                                    "65536 is not in the registry",
                                    "it is a DeadLetter, not a MarketSnapshot",
                                    "has no key",
                                    "the 13th is unusable"),
                            (letter, cause) -> assertThat(letter.cause()).contains(cause));
            assertThat(letters.get(2).value()).isEqualTo(text);
            assertThat(letters.get(2).key()).isEqualTo("EUR");
            assertThat(letters.get(2).topic()).isEqualTo(cluster.name(IN));
            assertThat(cluster.scrape()).contains("headroom_dead_letters_total{service=\"echo\"} 8.0");
            assertThat(service.failure()).isEmpty();
        }
    }

    @Test
    void aRecordThatMeetsAnOutageIsTakenUpAgainAndCountedOnce() {
        AtomicBoolean away = new AtomicBoolean(true);
        try (Cluster cluster = Cluster.connect(TestCluster.settings());
                Service service = Service.start(EchoService.wiring(cluster, snapshot -> {
                    if (snapshot.equals(snapshot(2)) && away.getAndSet(false)) {
                        throw new ClusterException("the registry is away");
                    }
                    return snapshot;
                }))) {
            List<MarketSnapshot> snapshots = List.of(snapshot(1), snapshot(2), snapshot(3));
            snapshots.forEach(snapshot -> send(cluster, snapshot));

            assertThat(read(cluster, OUT, 3)).isEqualTo(snapshots);
            assertThat(away).isFalse();
            assertThat(service.failure()).isEmpty();
        }
    }

    @Test
    void healthTurnsBadWhileARecordHangsAndGoodAgainOnceItIsCommitted() {
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        try (Cluster cluster = Cluster.connect(TestCluster.settings());
                Service service = Service.start(
                        EchoService.wiring(cluster, snapshot -> release.join() ? snapshot : null),
                        Duration.ofMillis(300))) {
            service.awaitRunning(PATIENCE);
            assertThat(cluster.health().problems()).isEmpty();

            send(cluster, snapshot(1));
            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(cluster.health().problems())
                            .singleElement()
                            .asString()
                            .startsWith("echo: has not finished a record"));

            release.complete(true);
            await().atMost(PATIENCE).until(() -> cluster.health().problems().isEmpty());
        }
    }

    @Test
    void anUnreachableBrokerOrRegistryIsNamedWithTheFlagThatSetsIt() {
        StreamingSettings settings = TestCluster.settings();
        String nobody = Ports.HOST + ":" + Ports.free();

        assertThatThrownBy(() -> Cluster.connect(settings.with("bootstrapServer", nobody), Duration.ofMillis(300)))
                .isInstanceOf(ClusterException.class)
                .hasMessageContainingAll(nobody, "--bootstrap-server");
        assertThatThrownBy(() ->
                        Cluster.connect(settings.with("schemaRegistryUrl", "http://" + nobody), Duration.ofSeconds(3)))
                .isInstanceOf(ClusterException.class)
                .hasMessageContainingAll(nobody, "--schema-registry-url");
    }
}
