package dev.headroom.streaming.service;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.ClusterException;
import dev.headroom.streaming.cluster.Cluster;
import dev.headroom.streaming.topics.DeadLetter;
import io.micrometer.core.instrument.Counter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.ErrorHandlerContext;
import org.apache.kafka.streams.errors.ProcessingExceptionHandler;
import org.apache.kafka.streams.errors.ProductionExceptionHandler;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides which failures are a record's own, and turns those into dead letters. Public for Kafka's reflection only. */
public final class DeadLetters {
    private static final Logger LOG = LoggerFactory.getLogger(DeadLetters.class);
    private static final String INSTANCE = "headroom.dead.letters";
    private static final int KEPT_VALUE_BYTES = 64 << 10;
    private static final int KEPT_CHARACTERS = 2000;

    private final Cluster cluster;
    private final String service;
    private final Counter count;

    DeadLetters(Cluster cluster, String service) {
        this.cluster = cluster;
        this.service = service;
        this.count = Counter.builder("headroom.dead.letters")
                .description("Records that this instance could not use")
                .tag("service", service)
                .register(cluster.metrics());
    }

    Map<String, Object> properties() {
        return Map.of(
                INSTANCE,
                this,
                StreamsConfig.PROCESSING_EXCEPTION_HANDLER_CLASS_CONFIG,
                OnProcessing.class,
                StreamsConfig.PRODUCTION_EXCEPTION_HANDLER_CLASS_CONFIG,
                OnWriting.class);
    }

    /** Why the record is at fault; empty when the cluster is, and the record must be tried again. */
    private static Optional<String> blame(Throwable failure) {
        boolean throughKafka = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException) {
                return Optional.of(String.valueOf(cause.getMessage()));
            }
            if (cause instanceof ClusterException || cause instanceof InterruptedException) {
                return Optional.empty();
            }
            throughKafka |= cause instanceof KafkaException;
        }
        return throughKafka ? Optional.empty() : Optional.of("internal error: " + failure);
    }

    private Optional<List<ProducerRecord<byte[], byte[]>>> letter(ErrorHandlerContext source, Exception failure) {
        return blame(failure).map(cause -> {
            byte[] rawKey = source.sourceRawKey();
            byte[] value = Objects.requireNonNullElse(source.sourceRawValue(), new byte[0]);
            DeadLetter letter = new DeadLetter(
                    service,
                    Objects.requireNonNullElse(source.topic(), ""),
                    source.partition(),
                    source.offset(),
                    rawKey == null ? null : shortened(new String(rawKey, StandardCharsets.UTF_8)),
                    shortened(cause),
                    Arrays.copyOf(value, Math.min(value.length, KEPT_VALUE_BYTES)));
            count.increment();
            LOG.warn(
                    "{} sent {}-{} offset {} to the dead-letter topic: {}",
                    service,
                    letter.topic(),
                    letter.partition(),
                    letter.offset(),
                    letter.cause().replaceAll("\\p{Cntrl}", " "));
            LOG.debug("The failure behind the dead letter", failure);
            return List.of(new ProducerRecord<>(
                    cluster.name(DeadLetter.TOPIC),
                    0,
                    System.currentTimeMillis(),
                    service.getBytes(StandardCharsets.UTF_8),
                    cluster.encode(DeadLetter.TOPIC, letter)));
        });
    }

    private static String shortened(String text) {
        return text.length() <= KEPT_CHARACTERS ? text : text.substring(0, KEPT_CHARACTERS) + "...";
    }

    /** Handles what a processor throws. */
    public static final class OnProcessing implements ProcessingExceptionHandler {
        private @Nullable DeadLetters letters;

        @Override
        public void configure(Map<String, ?> config) {
            letters = (DeadLetters) config.get(INSTANCE);
        }

        @Override
        public ProcessingExceptionHandler.Response handleError(
                ErrorHandlerContext source, Record<?, ?> record, Exception failure) {
            return Objects.requireNonNull(letters)
                    .letter(source, failure)
                    .map(ProcessingExceptionHandler.Response::resume)
                    .orElseGet(ProcessingExceptionHandler.Response::fail);
        }
    }

    /** Handles a result that cannot be encoded, such as one that holds a NaN. */
    public static final class OnWriting implements ProductionExceptionHandler {
        private @Nullable DeadLetters letters;

        @Override
        public void configure(Map<String, ?> config) {
            letters = (DeadLetters) config.get(INSTANCE);
        }

        @Override
        public ProductionExceptionHandler.Response handleError(
                ErrorHandlerContext source, ProducerRecord<byte[], byte[]> record, Exception failure) {
            return failure instanceof RetriableException
                    ? ProductionExceptionHandler.Response.retry()
                    : ProductionExceptionHandler.Response.fail();
        }

        @Override
        @SuppressWarnings("rawtypes") // As the interface declares it.
        public ProductionExceptionHandler.Response handleSerializationError(
                ErrorHandlerContext source,
                ProducerRecord record,
                Exception failure,
                SerializationExceptionOrigin origin) {
            return Objects.requireNonNull(letters)
                    .letter(source, failure)
                    .map(ProductionExceptionHandler.Response::resume)
                    .orElseGet(ProductionExceptionHandler.Response::fail);
        }
    }
}
