package dev.headroom.streaming.avro;

import dev.headroom.quant.Records;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.avro.Schema;

/** Writes the values of one Java type. Building one proves that the type and the schema agree. */
interface Encoder extends BiConsumer<Output, Object> {
    /** The encoder of a type; {@code path} names the value if the schema does not agree with it. */
    static Encoder of(Type type, Schema schema, String path) {
        Optional<Leaf> leaf = Leaf.of(type);
        if (leaf.isPresent()) {
            Schema expected = leaf.get().schema();
            boolean dateMarked = expected.getLogicalType() == null
                    || Objects.equals(expected.getLogicalType(), schema.getLogicalType());
            agree(schema.getType() == expected.getType() && dateMarked, path, "should be " + expected);
            return leaf.get().writer()::accept;
        }
        Schema.Type kind = JavaTypes.kind(type);
        agree(schema.getType() == kind, path, "should be of type " + kind.getName());
        return switch (kind) {
            case ARRAY -> array(of(JavaTypes.item(type), schema.getElementType(), path));
            case MAP -> map(of(JavaTypes.item(type), schema.getValueType(), path));
            default -> fields(JavaTypes.raw(type), schema, path);
        };
    }

    private static Encoder array(Encoder item) {
        return (out, value) -> {
            List<?> items = value instanceof Object[] rows ? Arrays.asList(rows) : (List<?>) value;
            if (!items.isEmpty()) {
                out.writeLong(items.size());
                items.forEach(next -> item.accept(out, next));
            }
            out.writeLong(0);
        };
    }

    /** Entries go in key order, so that equal values have equal bytes. */
    private static Encoder map(Encoder item) {
        return (out, value) -> {
            Map<?, ?> entries = new TreeMap<>((Map<?, ?>) value);
            if (!entries.isEmpty()) {
                out.writeLong(entries.size());
                entries.forEach((key, next) -> {
                    out.writeString((String) key);
                    item.accept(out, next);
                });
            }
            out.writeLong(0);
        };
    }

    private static Encoder fields(Class<?> type, Schema schema, String path) {
        Map<String, RecordComponent> components = new TreeMap<>();
        Records.components(type).forEach(component -> components.put(component.getName(), component));
        List<Encoder> encoders = new ArrayList<>();
        for (Schema.Field field : schema.getFields()) {
            RecordComponent component = components.remove(field.name());
            String fieldPath = path + "." + field.name();
            agree(component != null, fieldPath, "is no component of " + type.getName());
            encoders.add(field(Objects.requireNonNull(component), field.schema(), fieldPath));
        }
        agree(components.isEmpty(), path, "lacks the fields " + components.keySet());
        return (out, value) -> {
            for (Encoder encoder : encoders) {
                encoder.accept(out, value);
            }
        };
    }

    private static Encoder field(RecordComponent component, Schema schema, String path) {
        boolean nullable = JavaTypes.isNullable(component);
        agree(nullable == schema.isUnion(), path, "should be [\"null\", ...] exactly when it is @Nullable");
        Encoder encoder = of(component.getGenericType(), JavaTypes.withoutNull(schema), path);
        return (out, owner) -> {
            Object value = Records.get(owner, component);
            if (nullable) {
                out.writeLong(value == null ? 0 : 1);
            }
            if (value != null || !nullable) {
                encoder.accept(out, Objects.requireNonNull(value, path));
            }
        };
    }

    private static void agree(boolean condition, String path, String problem) {
        if (!condition) {
            throw new IllegalStateException("In its schema, " + path + " " + problem);
        }
    }
}
