package dev.headroom.streaming.avro;

import dev.headroom.quant.BadInputException;
import java.nio.BufferUnderflowException;
import java.util.Objects;
import org.apache.avro.Schema;

/** Turns one public record type into Avro binary and back, matching components to fields by name. Thread-safe. */
public final class Codec<V> {
    /** Reads the values that one schema wrote. */
    public interface Reader<V> {
        /** The value that fills the bytes from the offset on, or a {@link BadInputException} that says why not. */
        V read(byte[] bytes, int offset);
    }

    private static final int SLACK_BYTES = 256;

    private final Class<V> type;
    private final Schema schema;
    private final Encoder encoder;
    private volatile int lastSize;

    /** Throws {@link IllegalStateException} unless the schema agrees with the record, field for field. */
    public Codec(Class<V> type, Schema schema) {
        this.type = type;
        this.schema = schema;
        this.encoder = Encoder.of(type, schema, schema.getName());
    }

    public Schema schema() {
        return schema;
    }

    /** The header, followed by the value. A NaN outside a packed array is refused. */
    public byte[] write(byte[] header, V value) {
        // Values of one type are much of a size, so the buffer seldom has to grow.
        Output out = new Output(header, lastSize + SLACK_BYTES);
        encoder.accept(out, Objects.requireNonNull(value));
        byte[] bytes = out.toArray();
        lastSize = bytes.length;
        return bytes;
    }

    /** Throws {@link BadInputException} if this record cannot be made from what the writer's schema holds. */
    public Reader<V> reader(Schema writer) {
        Decoder decoder = Decoder.of(type, writer, schema, schema.getName());
        return (bytes, offset) -> {
            Input in = new Input(bytes, offset);
            try {
                V value = type.cast(decoder.read(in));
                BadInputException.require(in.isAtEnd(), "bytes are left over after its last field");
                return Objects.requireNonNull(value);
            } catch (BufferUnderflowException e) {
                throw new BadInputException("it ends before its last field", e);
            } catch (IllegalArgumentException e) {
                throw new BadInputException(String.valueOf(e.getMessage()), e);
            }
        };
    }
}
