package dev.headroom.streaming.service;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.streams.KafkaClientSupplier;

/**
 * The clients of one service instance, whose producers keep their names across restarts and report their commits.
 *
 * <p>Without stores on disk, Kafka Streams names its transactions afresh at each start. The one that a crash left open
 * would then hold up every reader until it timed out. Under the same name, the broker aborts it at once.
 */
final class ServiceClients implements KafkaClientSupplier {
    private final String instanceName;
    private final CommitProgress progress;

    ServiceClients(String instanceName, CommitProgress progress) {
        this.instanceName = instanceName;
        this.progress = progress;
    }

    @Override
    public Admin getAdmin(Map<String, Object> config) {
        return Admin.create(config);
    }

    @Override
    public Producer<byte[], byte[]> getProducer(Map<String, Object> config) {
        String generated = String.valueOf(config.get(ProducerConfig.TRANSACTIONAL_ID_CONFIG));
        String threadSuffix = generated.substring(generated.lastIndexOf('-'));
        Map<String, Object> stable = new HashMap<>(config);
        stable.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, instanceName + threadSuffix);
        return new ReportingProducer(stable);
    }

    @Override
    public Consumer<byte[], byte[]> getConsumer(Map<String, Object> config) {
        return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    @Override
    public Consumer<byte[], byte[]> getRestoreConsumer(Map<String, Object> config) {
        return getConsumer(config);
    }

    @Override
    public Consumer<byte[], byte[]> getGlobalConsumer(Map<String, Object> config) {
        return getConsumer(config);
    }

    private final class ReportingProducer extends KafkaProducer<byte[], byte[]> {
        private Set<TopicPartition> consumed = Set.of();

        ReportingProducer(Map<String, Object> config) {
            super(config, new ByteArraySerializer(), new ByteArraySerializer());
        }

        @Override
        public void sendOffsetsToTransaction(
                Map<TopicPartition, OffsetAndMetadata> offsets, ConsumerGroupMetadata group) {
            consumed = Set.copyOf(offsets.keySet());
            super.sendOffsetsToTransaction(offsets, group);
        }

        @Override
        public void commitTransaction() {
            super.commitTransaction();
            progress.committed(consumed);
        }
    }
}
