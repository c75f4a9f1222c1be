package dev.headroom.streaming.service;

import dev.headroom.quant.BadInputException;
import dev.headroom.streaming.avro.Codec;
import dev.headroom.streaming.avro.StoredSchemas;
import dev.headroom.streaming.avro.ValueSerde;
import dev.headroom.streaming.topics.Topics;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serde;

/**
 * The values of a state store: a format byte, the length of the deflated schema, that schema, and Avro binary.
 *
 * <p>Each value describes itself, so state needs no registry, and a later version with more fields can read it.
 */
final class StoreSerde<V> extends ValueSerde<V> {
    private static final byte FORMAT = 1;
    private static final int PREFIX_BYTES = 1 + Integer.BYTES;

    private static final StoredSchemas SCHEMAS = new StoredSchemas();

    static {
        Topics.ALL.forEach(topic -> SCHEMAS.tie(topic.type(), topic.schema()));
    }

    private final Class<V> type;
    private final Codec<V> codec;
    private final byte[] header;
    private final Map<ByteBuffer, Codec.Reader<V>> readers = new ConcurrentHashMap<>();

    private StoreSerde(Class<V> type, IntSupplier messageBytes) {
        super(messageBytes);
        this.type = type;
        codec = new Codec<>(type, SCHEMAS.of(type));
        byte[] text = SchemaNormalization.toParsingForm(codec.schema()).getBytes(StandardCharsets.UTF_8);
        byte[] schema = drain(new DeflaterInputStream(new ByteArrayInputStream(text)));
        header = ByteBuffer.allocate(PREFIX_BYTES + schema.length)
                .put(FORMAT)
                .putInt(schema.length)
                .put(schema)
                .array();
    }

    /** The serde of any public record. */
    static <V> Serde<V> of(Class<V> type, IntSupplier messageBytes) {
        return new StoreSerde<>(type, messageBytes);
    }

    @Override
    public byte[] encode(V value) {
        return fitting(codec.write(header, value), value);
    }

    /** State that cannot be read is no fault of the record in hand, so it stops the service instead. */
    @Override
    public V decode(byte[] bytes) {
        try {
            BadInputException.require(bytes.length > PREFIX_BYTES && bytes[0] == FORMAT, "its format is unknown");
            int length = ByteBuffer.wrap(bytes).getInt(1);
            BadInputException.require(length > 0 && length <= bytes.length - PREFIX_BYTES, "it is cut short");
            byte[] schema = Arrays.copyOfRange(bytes, PREFIX_BYTES, PREFIX_BYTES + length);
            return readers.computeIfAbsent(ByteBuffer.wrap(schema), unused -> readerOf(schema))
                    .read(bytes, PREFIX_BYTES + length);
        } catch (BadInputException | UncheckedIOException e) {
            throw new SerializationException("this version cannot read a stored " + type.getSimpleName() + " ("
                    + e.getMessage() + "); run the version that wrote it");
        }
    }

    private Codec.Reader<V> readerOf(byte[] deflated) {
        byte[] text = drain(new InflaterInputStream(new ByteArrayInputStream(deflated)));
        return codec.reader(new Schema.Parser().parse(new String(text, StandardCharsets.UTF_8)));
    }

    private static byte[] drain(InputStream stream) {
        try (stream) {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
