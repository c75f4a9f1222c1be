package dev.headroom.streaming.avro;

import dev.headroom.quant.BadInputException;
import java.util.function.IntSupplier;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;

/** A serde that passes null through, as Kafka's deletions need. */
public abstract class ValueSerde<V> implements Serde<V> {
    /** The limit on one encoded value. Only a very large portfolio comes near it. */
    public static final int LARGEST_VALUE_BYTES = 16 << 20;

    /** What a message needs beside its value. */
    private static final int ENVELOPE_BYTES = 2048;

    private final IntSupplier messageBytes;

    /** Takes the limit on a message of the topic that the values go to. */
    protected ValueSerde(IntSupplier messageBytes) {
        this.messageBytes = messageBytes;
    }

    public abstract byte[] encode(V value);

    public abstract V decode(byte[] bytes);

    @Override
    public final Serializer<V> serializer() {
        return (topic, value) -> value == null ? null : encode(value);
    }

    @Override
    public final Deserializer<V> deserializer() {
        return (topic, bytes) -> bytes == null ? null : decode(bytes);
    }

    /** Refuses an oversized value here, since the producer's own refusal would abort the transaction for ever. */
    protected final byte[] fitting(byte[] bytes, Object value) {
        int limit = Math.min(LARGEST_VALUE_BYTES, messageBytes.getAsInt() - ENVELOPE_BYTES);
        BadInputException.require(
                bytes.length <= limit,
                "a %s of %,d bytes is over the limit of %,d for one record; split it%s",
                value.getClass().getSimpleName(),
                bytes.length,
                limit,
                limit < LARGEST_VALUE_BYTES
                        ? ", or raise max.message.bytes on the topic, and streaming.topicConfig.max.message.bytes for new ones"
                        : "");
        return bytes;
    }
}
