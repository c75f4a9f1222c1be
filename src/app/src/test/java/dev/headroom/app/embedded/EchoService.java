package dev.headroom.app.embedded;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.QuoteKind;
import dev.headroom.quant.market.Tenor;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.Retention;
import dev.headroom.streaming.topics.Topic;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.awaitility.Awaitility;

/** The smallest service, which passes snapshots from one topic to another, and the means to feed and read it. */
final class EchoService {
    static final Duration PATIENCE = Duration.ofSeconds(90);
    static final Topic<MarketSnapshot> IN =
            new Topic<>("in", "MarketSnapshot", MarketSnapshot.class, Retention.WEEK, Topic.Partitioning.ONE);
    static final Topic<MarketSnapshot> OUT =
            new Topic<>("out", "MarketSnapshot", MarketSnapshot.class, Retention.WEEK, Topic.Partitioning.ONE);

    private EchoService() {}

    static Wiring wiring(Cluster cluster, UnaryOperator<MarketSnapshot> work) {
        Wiring wiring = new Wiring(cluster, "echo").config("num.stream.threads", 1);
        wiring.write(wiring.read(IN).mapValues(snapshot -> work.apply(snapshot)), OUT);
        return wiring;
    }

    static MarketSnapshot snapshot(int day) {
        Quote quote = new Quote(CurveName.RISK_FREE, Tenor.ofYears(10), QuoteKind.ZERO_ANNUAL, 3.25);
        return new MarketSnapshot("EUR", LocalDate.of(2005, 1, day), List.of(quote));
    }

    static void send(Cluster cluster, String key, byte[] value) {
        try (KafkaProducer<String, byte[]> producer = cluster.producer(Map.of())) {
            var unused = producer.send(new ProducerRecord<>(cluster.name(IN), key, value));
        }
    }

    static void send(Cluster cluster, MarketSnapshot snapshot) {
        send(cluster, snapshot.currency(), cluster.encode(IN, snapshot));
    }

    /** A topic's committed values, once there are at least this many. */
    static <V> List<V> read(Cluster cluster, Topic<V> topic, int count) {
        List<V> values = new ArrayList<>();
        try (KafkaConsumer<String, byte[]> consumer = cluster.consumer(Map.of())) {
            consumer.assign(List.of(new TopicPartition(cluster.name(topic), 0)));
            Awaitility.await().pollInSameThread().atMost(PATIENCE).until(() -> {
                consumer.poll(Duration.ofMillis(100))
                        .forEach(record -> values.add(cluster.decode(topic, record.headers(), record.value())));
                return values.size() >= count;
            });
        }
        return values;
    }
}
