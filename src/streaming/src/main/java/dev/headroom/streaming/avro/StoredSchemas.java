package dev.headroom.streaming.avro;

import dev.headroom.quant.Added;
import dev.headroom.quant.Records;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.avro.JsonProperties;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Derives the schema of a service's own state from its record. No name of a Java class enters it.
 *
 * <p>A field's default is what a value gets that was stored before the field existed. A record that is also published
 * has the defaults of its published schema. Otherwise a nullable component defaults to null, a list or map to empty, and
 * any that is {@link Added} to the empty value of its type: zero, false, no text, or an enum's first constant.
 */
public final class StoredSchemas {
    private final Map<Class<?>, Schema> published = new HashMap<>();

    /** Takes the defaults of a record, and of every record inside it, from the schema that it is published with. */
    public void tie(Type type, Schema schema) {
        switch (schema.getType()) {
            case ARRAY -> tie(JavaTypes.item(type), schema.getElementType());
            case MAP -> tie(JavaTypes.item(type), schema.getValueType());
            case UNION -> tie(type, JavaTypes.withoutNull(schema));
            case RECORD -> {
                published.put(JavaTypes.raw(type), schema);
                for (RecordComponent component : Records.components(JavaTypes.raw(type))) {
                    Schema.Field field = schema.getField(component.getName());
                    if (field != null) {
                        tie(component.getGenericType(), field.schema());
                    }
                }
            }
            default -> {}
        }
    }

    /** The schema of any public record. */
    public Schema of(Class<?> type) {
        return derive(type, new HashMap<>());
    }

    private Schema derive(Type type, Map<Type, Schema> records) {
        Optional<Leaf> leaf = Leaf.of(type);
        if (leaf.isPresent()) {
            return leaf.get().schema();
        }
        return switch (JavaTypes.kind(type)) {
            case ARRAY -> Schema.createArray(derive(JavaTypes.item(type), records));
            case MAP -> Schema.createMap(derive(JavaTypes.item(type), records));
            default -> {
                Schema known = records.get(type);
                yield known == null ? deriveRecord(JavaTypes.raw(type), records) : known;
            }
        };
    }

    private Schema deriveRecord(Class<?> type, Map<Type, Schema> records) {
        List<Schema.Field> fields = new ArrayList<>();
        for (RecordComponent component : Records.components(type)) {
            Schema schema = derive(component.getGenericType(), records);
            if (JavaTypes.isNullable(component)) {
                schema = Schema.createUnion(Schema.create(Schema.Type.NULL), schema);
            }
            fields.add(new Schema.Field(component.getName(), schema, null, defaultOf(component, schema)));
        }
        Schema schema = Schema.createRecord("Stored" + records.size(), null, null, false, fields);
        records.put(type, schema);
        return schema;
    }

    private @Nullable Object defaultOf(RecordComponent component, Schema schema) {
        Schema owner = published.get(component.getDeclaringRecord());
        Schema.Field twin = owner == null ? null : owner.getField(component.getName());
        if (twin != null && twin.hasDefaultValue()) {
            return twin.defaultVal();
        }
        boolean optional =
                Set.of(Schema.Type.UNION, Schema.Type.ARRAY, Schema.Type.MAP).contains(schema.getType());
        return optional || component.isAnnotationPresent(Added.class) ? empty(component.getType(), schema) : null;
    }

    private static Object empty(Class<?> type, Schema schema) {
        return switch (schema.getType()) {
            case UNION -> JsonProperties.NULL_VALUE;
            case ARRAY -> List.of();
            case MAP -> Map.of();
            case BOOLEAN -> false;
            case INT, LONG -> 0;
            case FLOAT, DOUBLE -> 0.0;
            case RECORD -> {
                Map<String, Object> values = new LinkedHashMap<>();
                for (RecordComponent component : Records.components(type)) {
                    Schema.Field field = schema.getField(component.getName());
                    values.put(
                            field.name(),
                            field.hasDefaultValue() ? field.defaultVal() : empty(component.getType(), field.schema()));
                }
                yield values;
            }
            default -> type.isEnum() ? type.getEnumConstants()[0].toString() : "";
        };
    }
}
