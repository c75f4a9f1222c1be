package dev.headroom.streaming.registry;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.avro.Codec;
import dev.headroom.streaming.avro.ValueSerde;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** One topic's values in the Confluent wire format: a zero byte, a big-endian schema id of four bytes, Avro binary. */
public final class WireFormat<V> extends ValueSerde<V> {
    private static final int HEADER_BYTES = 5;

    private final Registry registry;
    private final String subject;
    private final Codec<V> codec;
    private final Map<Integer, Codec.Reader<V>> readers = new ConcurrentHashMap<>();
    private volatile byte @Nullable [] header;

    public WireFormat(Registry registry, String topic, Codec<V> codec) {
        this.registry = registry;
        this.subject = topic + "-value";
        this.codec = codec;
    }

    /** The first bytes of every value, for which the schema is registered once. */
    public byte[] register() {
        byte[] known = header;
        if (known == null) {
            int id = registry.register(subject, codec.schema());
            known = ByteBuffer.allocate(HEADER_BYTES).put((byte) 0).putInt(id).array();
            header = known;
        }
        return known;
    }

    @Override
    public byte[] encode(V value) {
        return fitting(codec.write(register(), value), value);
    }

    @Override
    public V decode(byte[] bytes) {
        BadInputException.require(bytes.length > 0, "the record is empty");
        BadInputException.require(
                bytes.length >= HEADER_BYTES && bytes[0] == 0,
                "the value is not in the Confluent wire format: a zero byte, a schema id of four bytes, then Avro");
        int id = ByteBuffer.wrap(bytes).getInt(1);
        Codec.Reader<V> reader = readers.get(id);
        if (reader == null) {
            reader = readerOf(id);
            readers.put(id, reader);
        }
        try {
            return reader.read(bytes, HEADER_BYTES);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "the value is no valid " + codec.schema().getName() + ": " + e.getMessage(), e);
        }
    }

    private Codec.Reader<V> readerOf(int id) {
        Schema writer = registry.schema(id);
        String wanted = codec.schema().getName();
        try {
            BadInputException.require(
                    writer.getName().equals(wanted), "it is a %s, not a %s", writer.getName(), wanted);
            return codec.reader(writer);
        } catch (BadInputException e) {
            throw new BadInputException("the value has the wrong schema (id " + id + "): " + e.getMessage(), e);
        }
    }
}
