package dev.headroom.streaming.cluster;

import dev.headroom.quant.capital.undertaking.Undertaking;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.events.PortfolioEvent;
import dev.headroom.streaming.events.SnapshotEvent;
import dev.headroom.streaming.events.UndertakingEvent;
import dev.headroom.streaming.topics.Topic;
import dev.headroom.streaming.topics.Topics;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Sends snapshots and portfolios to a pipeline, in order and once each. It rides out a broker's restart. */
public final class Publisher implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Cluster cluster;
    private final KafkaProducer<String, byte[]> producer;
    private volatile @Nullable Exception failure;

    public Publisher(Cluster cluster) {
        this.cluster = cluster;
        cluster.createTopics(List.of(Topics.QUOTES, Topics.PORTFOLIOS));
        producer = cluster.producer(Map.of(
                ProducerConfig.LINGER_MS_CONFIG,
                1,
                ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
                (int) PATIENCE.toMillis(),
                ProducerConfig.MAX_BLOCK_MS_CONFIG,
                PATIENCE.toMillis()));
    }

    public void snapshot(MarketSnapshot snapshot, SnapshotEvent.Mode mode) {
        snapshot(SnapshotEvent.of(snapshot, mode));
    }

    public void snapshot(SnapshotEvent event) {
        send(Topics.QUOTES, event.currency(), event);
    }

    /** Sends any number of snapshots so that each market is calibrated once, after its last. */
    public void market(List<MarketSnapshot> snapshots) {
        together(snapshots.stream()
                .map(snapshot -> SnapshotEvent.of(snapshot, SnapshotEvent.Mode.LIVE))
                .toList());
    }

    /** The same for live events of any kind: all but each market's last are sent as history. */
    public void together(List<SnapshotEvent> events) {
        Map<String, Integer> last = new HashMap<>();
        for (int i = 0; i < events.size(); i++) {
            last.put(events.get(i).currency(), i);
        }
        for (int i = 0; i < events.size(); i++) {
            snapshot(last.containsValue(i) ? events.get(i) : events.get(i).asHistory());
        }
    }

    public void portfolio(Portfolio portfolio) {
        PortfolioEvent.split(portfolio).forEach(part -> send(Topics.PORTFOLIOS, portfolio.id(), part));
    }

    /** Publishes an undertaking under its name, or withdraws that name if there is none. */
    public void undertaking(String name, @Nullable Undertaking undertaking) {
        cluster.createTopics(List.of(Topics.UNDERTAKINGS));
        send(Topics.UNDERTAKINGS, name, new UndertakingEvent(undertaking));
    }

    public void withdraw(String portfolio) {
        send(Topics.PORTFOLIOS, portfolio, PortfolioEvent.withdrawal(portfolio));
    }

    /** Waits until the broker has everything; throws {@link ClusterException} if it does not. */
    public void flush() {
        producer.flush();
        check();
    }

    /** Throws {@link ClusterException} if a record that was sent earlier has been given up. */
    public void check() {
        Exception cause = failure;
        if (cause != null) {
            throw new ClusterException("the broker did not take a record: " + cause.getMessage(), cause);
        }
    }

    /** Does not wait for the broker: flush first. */
    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback has the result.
    private <V> void send(Topic<V> topic, String key, V value) {
        check();
        producer.send(
                new ProducerRecord<>(cluster.name(topic), 0, key, cluster.encode(topic, value)), (sent, cause) -> {
                    if (cause != null) {
                        failure = cause;
                    }
                });
    }
}
