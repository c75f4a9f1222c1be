package dev.headroom.streaming.registry;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.avro.Codec;
import dev.headroom.streaming.avro.ValueSerde;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import org.apache.avro.Schema;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/**
 * One topic's values in the Confluent wire format: a zero byte, a big-endian schema id of four bytes, Avro binary.
 *
 * <p>A value whose schema is named in a header is read as well. It has no prefix.
 */
public final class WireFormat<V> extends ValueSerde<V> {
    private final Registry registry;
    private final String subject;
    private final Codec<V> codec;
    private final Map<SchemaId, Codec.Reader<V>> readers = new ConcurrentHashMap<>();
    private volatile byte @Nullable [] prefix;

    public WireFormat(Registry registry, String topic, Codec<V> codec, IntSupplier messageBytes) {
        super(messageBytes);
        this.registry = registry;
        this.subject = subjectOf(topic);
        this.codec = codec;
    }

    public static String subjectOf(String topic) {
        return topic + "-value";
    }

    /** Finds or registers the schema, once, and gives the fields that this added to the subject. */
    public List<String> register() {
        if (prefix != null) {
            return List.of();
        }
        Registry.Registration found = registry.register(subject, codec.schema());
        prefix = ByteBuffer.allocate(SchemaId.PREFIX_BYTES)
                .put((byte) 0)
                .putInt(found.id())
                .array();
        return found.gained();
    }

    @Override
    public byte[] encode(V value) {
        register();
        return fitting(codec.write(Objects.requireNonNull(prefix), value), value);
    }

    @Override
    public V decode(byte[] bytes) {
        return decode(SchemaId.inPrefix(bytes), bytes, SchemaId.PREFIX_BYTES);
    }

    public V decode(Headers headers, byte[] bytes) {
        Header named = headers.lastHeader(SchemaId.HEADER);
        return named == null || named.value() == null || bytes.length == 0
                ? decode(bytes)
                : decode(SchemaId.inHeader(named.value()), bytes, 0);
    }

    private V decode(SchemaId id, byte[] bytes, int offset) {
        Codec.Reader<V> reader = readers.get(id);
        if (reader == null) {
            reader = readerOf(id);
            readers.put(id, reader);
        }
        try {
            return reader.read(bytes, offset);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "the value is no valid " + codec.schema().getName() + ": " + e.getMessage(), e);
        }
    }

    private Codec.Reader<V> readerOf(SchemaId id) {
        Schema writer = registry.schema(id);
        try {
            return codec.namesakeReader(writer);
        } catch (BadInputException e) {
            throw new BadInputException("the value has the wrong schema (" + id + "): " + e.getMessage(), e);
        }
    }
}
