package dev.headroom.streaming.avro;

import dev.headroom.quant.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Resolver;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.io.FastReaderBuilder;

/**
 * Turns one public record type into Avro binary and back. Thread-safe.
 *
 * <p>Avro does the encoding, and resolves a writer's schema against this one. A {@link Mapping} converts between its
 * generic values and the record.
 */
public final class Codec<V> {
    /** Reads the values that one schema wrote. */
    public interface Reader<V> {
        /** The value that fills the bytes from the offset on, or a {@link BadInputException} that says why not. */
        V read(byte[] bytes, int offset);
    }

    /** Nested records take no bytes of their own, so the size of a value does not bound the work of reading them. */
    private static final int MOST_NESTED_FIELDS = 2000;

    private final Class<V> type;
    private final Schema schema;
    private final Mapping mapping;
    private final DatumWriter<Object> writer;

    /** Throws {@link IllegalStateException} unless the schema agrees with the record, field for field. */
    public Codec(Class<V> type, Schema schema) {
        this.type = type;
        this.schema = schema;
        this.mapping = Mapping.of(type, schema, schema.getName());
        this.writer = new GenericDatumWriter<>(schema);
    }

    public Schema schema() {
        return schema;
    }

    /** The header, followed by the value. A NaN outside a packed array is refused. */
    public byte[] write(byte[] header, V value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(header);
        BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
        try {
            writer.write(mapping.toAvro().apply(value), encoder);
            encoder.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Throws {@link BadInputException} if this record cannot be made from what the writer's schema holds. */
    public Reader<V> reader(Schema written) {
        DatumReader<Object> reader = resolved(written);
        return (bytes, offset) -> {
            BinaryDecoder decoder = DecoderFactory.get().binaryDecoder(bytes, offset, bytes.length - offset, null);
            Object generic;
            try {
                generic = reader.read(null, decoder);
                BadInputException.require(decoder.isEnd(), "bytes are left over after its last field");
            } catch (EOFException e) {
                throw new BadInputException("it ends before its last field", e);
            } catch (IOException | RuntimeException e) {
                throw new BadInputException(String.valueOf(e.getMessage()), e);
            } catch (StackOverflowError e) {
                throw new BadInputException("it is nested too deeply");
            }
            try {
                return type.cast(mapping.toJava().apply(generic));
            } catch (IllegalArgumentException e) {
                throw new BadInputException(String.valueOf(e.getMessage()), e);
            }
        };
    }

    /** A {@link #reader} for a schema that must also have this one's name, in whatever namespace. */
    public Reader<V> namesakeReader(Schema written) {
        BadInputException.require(
                written.getName().equals(schema.getName()),
                "it is a %s, not a %s",
                written.getName(),
                schema.getName());
        return reader(written);
    }

    private DatumReader<Object> resolved(Schema written) {
        Schemas.recordsIn(written).values().forEach(Codec::requireFinite);
        try {
            requireReadable(Resolver.resolve(written, schema), schema.getName());
            return new FastReaderBuilder(GenericData.get()).createDatumReader(written, schema);
        } catch (IOException | AvroRuntimeException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }

    private static void requireFinite(Schema record) {
        List<Schema.Field> fields = new ArrayList<>(record.getFields());
        for (int i = 0; i < fields.size(); i++) {
            BadInputException.require(
                    i < MOST_NESTED_FIELDS, "%s has over %d nested fields", record.getName(), MOST_NESTED_FIELDS);
            if (fields.get(i).schema().getType() == Schema.Type.RECORD) {
                fields.addAll(fields.get(i).schema().getFields());
            }
        }
    }

    /** Names the field that Avro cannot resolve. A branch of a writer's union fails only the values that take it. */
    private static void requireReadable(Resolver.Action action, String path) {
        if (action instanceof Resolver.Container container) {
            requireReadable(container.elementAction, path);
        } else if (action instanceof Resolver.RecordAdjust record) {
            // The reader's fields come in the writer's order, without those that are skipped.
            int field = 0;
            for (Resolver.Action step : record.fieldActions) {
                if (step.type != Resolver.Action.Type.SKIP) {
                    requireReadable(step, path + "." + record.readerOrder[field++].name());
                }
            }
        } else if (action instanceof Resolver.ErrorAction failure) {
            if (failure.error == Resolver.ErrorAction.ErrorType.MISSING_REQUIRED_FIELD) {
                throw new BadInputException(action.reader.getFields().stream()
                        .filter(field -> !field.hasDefaultValue() && action.writer.getField(field.name()) == null)
                        .map(field -> path + "." + field.name())
                        .collect(Collectors.joining(", ", "its schema has no field ", "")));
            }
            throw new BadInputException(
                    path + " is written as " + action.writer.getType().getName() + ", where "
                            + JavaTypes.withoutNull(action.reader).getType().getName() + " is expected");
        }
    }
}
