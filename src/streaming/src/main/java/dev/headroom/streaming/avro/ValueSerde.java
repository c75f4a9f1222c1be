package dev.headroom.streaming.avro;

import dev.headroom.quant.BadInputException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;

/** A serde that passes null through, as Kafka's deletions need. */
public abstract class ValueSerde<V> implements Serde<V> {
    /** The limit on one encoded value. Only a very large portfolio comes near it. */
    public static final int LARGEST_VALUE_BYTES = 16 << 20;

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
    protected static byte[] fitting(byte[] bytes, Object value) {
        BadInputException.require(
                bytes.length <= LARGEST_VALUE_BYTES,
                "a %s of %,d bytes is over the limit of %,d for one record; split it",
                value.getClass().getSimpleName(),
                bytes.length,
                LARGEST_VALUE_BYTES);
        return bytes;
    }
}
