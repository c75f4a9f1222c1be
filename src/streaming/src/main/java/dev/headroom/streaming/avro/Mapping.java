package dev.headroom.streaming.avro;

import dev.headroom.quant.Records;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;

/**
 * Converts between one Java type and Avro's generic values of one schema.
 *
 * <p>Components are matched to fields by name, and a nested record takes the schema of the field that holds it. The
 * name of a Java class plays no part.
 */
record Mapping(UnaryOperator<Object> toAvro, UnaryOperator<Object> toJava) {
    /** Throws {@link IllegalStateException}, naming the value by its path, unless the type and the schema agree. */
    static Mapping of(Type type, Schema schema, String path) {
        Optional<Leaf> leaf = Leaf.of(type);
        if (leaf.isPresent()) {
            Schema expected = leaf.get().schema();
            boolean dateMarked = expected.getLogicalType() == null
                    || Objects.equals(expected.getLogicalType(), schema.getLogicalType());
            agree(schema.getType() == expected.getType() && dateMarked, path, "should be " + expected);
            return leaf.get().mapping();
        }
        Schema.Type kind = JavaTypes.kind(type);
        agree(schema.getType() == kind, path, "should be of type " + kind.getName());
        return switch (kind) {
            case ARRAY -> array(JavaTypes.raw(type), of(JavaTypes.item(type), schema.getElementType(), path));
            case MAP -> map(of(JavaTypes.item(type), schema.getValueType(), path));
            default -> fields(JavaTypes.raw(type), schema, path);
        };
    }

    private static Mapping array(Class<?> type, Mapping item) {
        return new Mapping(
                value -> each(value instanceof Object[] rows ? Arrays.asList(rows) : (List<?>) value, item.toAvro),
                value -> {
                    List<Object> items = each((List<?>) value, item.toJava);
                    return type.isArray()
                            ? items.toArray((Object[]) Array.newInstance(type.getComponentType(), items.size()))
                            : items;
                });
    }

    private static List<Object> each(List<?> items, UnaryOperator<Object> convert) {
        return items.stream().map(convert).toList();
    }

    private static Mapping map(Mapping item) {
        return new Mapping(value -> sorted(value, item.toAvro), value -> sorted(value, item.toJava));
    }

    /** Entries go in key order, so that equal values have equal bytes. */
    private static Map<String, Object> sorted(Object map, UnaryOperator<Object> convert) {
        Map<String, Object> entries = new TreeMap<>();
        ((Map<?, ?>) map).forEach((key, value) -> entries.put(key.toString(), convert.apply(value)));
        return Collections.unmodifiableMap(entries);
    }

    private static Mapping fields(Class<?> type, Schema schema, String path) {
        List<RecordComponent> components = Records.components(type);
        List<String> names = components.stream().map(RecordComponent::getName).toList();
        schema.getFields()
                .forEach(field -> agree(
                        names.contains(field.name()),
                        path + "." + field.name(),
                        "is no component of " + type.getName()));
        List<String> lacking =
                names.stream().filter(name -> schema.getField(name) == null).toList();
        agree(lacking.isEmpty(), path, "lacks the fields " + lacking);
        List<Link> links = components.stream()
                .map(component -> Link.of(component, schema, path))
                .toList();
        return new Mapping(
                value -> {
                    IndexedRecord record = new GenericData.Record(schema);
                    links.forEach(link -> record.put(link.place, link.avroValue(value)));
                    return record;
                },
                record -> Records.build(
                        type,
                        links.stream()
                                .map(link -> link.javaValue((IndexedRecord) record))
                                .toArray()));
    }

    private static void agree(boolean condition, String path, String problem) {
        if (!condition) {
            throw new IllegalStateException("In its schema, " + path + " " + problem);
        }
    }

    /** A component, and the place of its field. */
    private record Link(RecordComponent component, int place, Mapping mapping) {
        static Link of(RecordComponent component, Schema owner, String ownerPath) {
            Schema.Field field = owner.getField(component.getName());
            String path = ownerPath + "." + field.name();
            agree(
                    JavaTypes.isNullable(component) == field.schema().isUnion(),
                    path,
                    "should be [\"null\", ...] exactly when it is @Nullable");
            return new Link(
                    component,
                    field.pos(),
                    Mapping.of(component.getGenericType(), JavaTypes.withoutNull(field.schema()), path));
        }

        @Nullable
        Object avroValue(Object owner) {
            Object value = Records.get(owner, component);
            return value == null ? null : mapping.toAvro.apply(value);
        }

        @Nullable
        Object javaValue(IndexedRecord owner) {
            Object value = owner.get(place);
            return value == null ? null : mapping.toJava.apply(value);
        }
    }
}
