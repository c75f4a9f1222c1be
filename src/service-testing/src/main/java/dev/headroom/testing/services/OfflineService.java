package dev.headroom.testing.services;

import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.service.Stores;
import dev.headroom.streaming.service.Wiring;
import dev.headroom.streaming.topics.Topic;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.TopologyTestDriver;

/** A service's topology without a broker, so that a test decides the order of its records and the time. */
public final class OfflineService implements AutoCloseable {
    private final Cluster cluster = Cluster.offline(StreamingSettings.DEFAULTS);
    private final TopologyTestDriver driver;

    public OfflineService(Function<Cluster, Wiring> service) {
        Wiring wiring = service.apply(cluster);
        driver = new TopologyTestDriver(wiring.build(), wiring.properties());
    }

    public <V> void send(Topic<V> topic, String key, V value) {
        driver.createInputTopic(
                        cluster.name(topic),
                        new StringSerializer(),
                        cluster.serde(topic).serializer())
                .pipeInput(key, value);
    }

    /** What was written to the topic since it was last read. */
    public <V> List<V> read(Topic<V> topic) {
        return readKeyed(topic).stream().map(record -> record.value).toList();
    }

    public <V> List<KeyValue<String, V>> readKeyed(Topic<V> topic) {
        return driver.createOutputTopic(
                        cluster.name(topic),
                        new StringDeserializer(),
                        cluster.serde(topic).deserializer())
                .readKeyValuesToList();
    }

    public void pass(Duration time) {
        driver.advanceWallClockTime(time);
    }

    public int storeSize(String store) {
        return Stores.all(driver.<String, Object>getKeyValueStore(store)).size();
    }

    @Override
    public void close() {
        driver.close();
    }
}
