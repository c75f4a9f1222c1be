package dev.headroom.streaming.avro;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Records;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads what one schema wrote into a Java type, by Avro's rules of schema resolution: fields match by name or alias,
 * unknown ones are skipped, missing ones take their default, and numbers widen.
 */
interface Decoder {
    @Nullable
    Object read(Input in);

    /** Throws {@link BadInputException} if nothing that the writer's schema allows could be read. */
    static Decoder of(Type type, Schema writer, Schema reader, String path) {
        if (writer.isUnion()) {
            List<Decoder> branches = writer.getTypes().stream()
                    .map(branch -> branch(type, branch, reader, path))
                    .toList();
            return in -> branches.get(in.readChoice(branches.size())).read(in);
        }
        if (writer.getType() == Schema.Type.NULL && reader.isUnion()) {
            return in -> null;
        }
        Schema wanted = JavaTypes.withoutNull(reader);
        Optional<Leaf> leaf = Leaf.of(type);
        if (leaf.isPresent()) {
            return leaf.get().readers().apply(writer).orElseThrow(() -> mismatch(writer, wanted, path));
        }
        if (writer.getType() != wanted.getType()) {
            throw mismatch(writer, wanted, path);
        }
        return switch (wanted.getType()) {
            case ARRAY ->
                array(
                        JavaTypes.raw(type),
                        of(JavaTypes.item(type), writer.getElementType(), wanted.getElementType(), path));
            case MAP -> map(of(JavaTypes.item(type), writer.getValueType(), wanted.getValueType(), path));
            default -> fields(JavaTypes.raw(type), writer, wanted, path);
        };
    }

    /** A branch that cannot be read is an error only in a value that takes it. */
    private static Decoder branch(Type type, Schema writer, Schema reader, String path) {
        try {
            return of(type, writer, reader, path);
        } catch (BadInputException e) {
            return in -> {
                throw e;
            };
        }
    }

    private static Decoder array(Class<?> type, Decoder item) {
        return in -> {
            List<@Nullable Object> items = new ArrayList<>();
            in.forEachItem(() -> items.add(item.read(in)));
            return type.isArray()
                    ? items.toArray((Object[]) Array.newInstance(type.getComponentType(), items.size()))
                    : Collections.unmodifiableList(items);
        };
    }

    private static Decoder map(Decoder item) {
        return in -> {
            Map<String, @Nullable Object> entries = new TreeMap<>();
            in.forEachItem(() -> entries.put(in.readString(), item.read(in)));
            return Collections.unmodifiableMap(entries);
        };
    }

    private static Decoder fields(Class<?> type, Schema writer, Schema reader, String path) {
        List<RecordComponent> components = Records.components(type);
        List<BiConsumer<Input, @Nullable Object[]>> steps = new ArrayList<>();
        writer.getFields().forEach(field -> steps.add((in, values) -> in.skip(field.schema(), 0)));
        for (int i = 0; i < components.size(); i++) {
            int place = i;
            Type fieldType = components.get(i).getGenericType();
            Schema.Field wanted = reader.getField(components.get(i).getName());
            String fieldPath = path + "." + wanted.name();
            Schema.Field written = counterpart(writer, wanted);
            if (written != null) {
                Decoder decoder = of(fieldType, written.schema(), wanted.schema(), fieldPath);
                steps.set(written.pos(), (in, values) -> values[place] = decoder.read(in));
            } else {
                BadInputException.require(wanted.hasDefaultValue(), "its schema has no field %s", fieldPath);
                Decoder decoder = of(fieldType, wanted.schema(), wanted.schema(), fieldPath);
                byte[] fallback = encodedDefault(wanted);
                steps.add((in, values) -> values[place] = decoder.read(new Input(fallback, 0)));
            }
        }
        return in -> {
            @Nullable Object[] values = new Object[components.size()];
            for (BiConsumer<Input, @Nullable Object[]> step : steps) {
                step.accept(in, values);
            }
            return Records.build(type, values);
        };
    }

    private static Schema.@Nullable Field counterpart(Schema writer, Schema.Field wanted) {
        Schema.Field written = writer.getField(wanted.name());
        for (String alias : wanted.aliases()) {
            written = written == null ? writer.getField(alias) : written;
        }
        return written;
    }

    private static byte[] encodedDefault(Schema.Field field) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new GenericDatumWriter<>(field.schema())
                    .write(
                            GenericData.get().getDefaultValue(field),
                            EncoderFactory.get().directBinaryEncoder(bytes, null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static BadInputException mismatch(Schema writer, Schema wanted, String path) {
        return new BadInputException(path + " is written as " + writer.getType().getName() + ", where "
                + wanted.getType().getName() + " is expected");
    }
}
