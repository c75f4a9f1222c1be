package dev.headroom.streaming.service;

import static org.apache.kafka.streams.StreamsConfig.consumerPrefix;
import static org.apache.kafka.streams.StreamsConfig.mainConsumerPrefix;
import static org.apache.kafka.streams.StreamsConfig.producerPrefix;

import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.cluster.TopicSpec;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.processor.WallclockTimestampExtractor;

/** The Kafka Streams properties of every service, each with its reason. */
public final class StreamsDefaults {
    /** Work that outlasts its transaction is aborted and done again for ever, and Kafka Streams allows only 10 s. */
    public static final Duration TRANSACTION_TIMEOUT = Duration.ofMinutes(2);

    private StreamsDefaults() {}

    static Map<String, Object> of(StreamingSettings settings, String applicationId) {
        Map<String, Object> config = Cluster.clientProperties(settings);
        config.put(StreamsConfig.APPLICATION_ID_CONFIG, applicationId);
        config.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        config.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, settings.threads());
        config.put(StreamsConfig.REPLICATION_FACTOR_CONFIG, settings.replication());
        config.put(StreamsConfig.STATE_DIR_CONFIG, stateDir(settings).toString());
        config.put(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, (int) TRANSACTION_TIMEOUT.toMillis());

        // The next service sees a result only once it is committed, and a commit waits for the poll before it.
        config.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 20);
        config.put(StreamsConfig.POLL_MS_CONFIG, 20);
        config.put(ProducerConfig.LINGER_MS_CONFIG, 5);
        config.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, StreamsConfig.MAX_TASK_IDLE_MS_DISABLED);
        config.put(StreamsConfig.STATESTORE_CACHE_MAX_BYTES_CONFIG, 0);
        // A request that overtakes one which was told to try again is refused, and the broker logs that as an error.
        config.put(producerPrefix(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION), 1);

        // Results inherit a record's time, and would expire at once if a producer had stamped a business date.
        config.put(StreamsConfig.DEFAULT_TIMESTAMP_EXTRACTOR_CLASS_CONFIG, WallclockTimestampExtractor.class);

        // A record can be a megabyte and a second of work, so few are held at a time.
        config.put(mainConsumerPrefix(ConsumerConfig.MAX_POLL_RECORDS_CONFIG), 50);
        config.put(StreamsConfig.BUFFERED_RECORDS_PER_PARTITION_CONFIG, 20);
        config.put(consumerPrefix(ConsumerConfig.FETCH_MAX_BYTES_CONFIG), 8 << 20);
        config.put(producerPrefix(ProducerConfig.MAX_REQUEST_SIZE_CONFIG), TopicSpec.LARGEST_MESSAGE_BYTES);

        // An instance that dies is missed in 10 s, not 45, and one that joins gets work without a warm-up.
        config.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 10_000);
        config.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 500);
        config.put(StreamsConfig.ACCEPTABLE_RECOVERY_LAG_CONFIG, (long) Integer.MAX_VALUE);
        config.put(StreamsConfig.TASK_ASSIGNOR_CLASS_CONFIG, StageAssignor.class.getName());
        // A partition that moves waits for the fetch in flight.
        config.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 100);
        return config;
    }

    static Path stateDir(StreamingSettings settings) {
        String named = settings.stateDir();
        return named != null
                ? Path.of(named)
                : Path.of(System.getProperty("java.io.tmpdir"), "headroom-state-" + System.getProperty("user.name"));
    }
}
