package dev.headroom.streaming.avro;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** How the Java types that are no {@link Leaf} correspond to Avro's. */
final class JavaTypes {
    private JavaTypes() {}

    /** Array for a list or a 2-D array, map for a map, and record for a record. */
    static Schema.Type kind(Type type) {
        Class<?> raw = raw(type);
        if (raw == List.class || raw.isArray()) {
            return Schema.Type.ARRAY;
        } else if (raw == Map.class && ((ParameterizedType) type).getActualTypeArguments()[0] == String.class) {
            return Schema.Type.MAP;
        } else if (raw.isRecord()) {
            return Schema.Type.RECORD;
        }
        throw new IllegalStateException("An event cannot hold a " + type.getTypeName());
    }

    static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** The type of a list's or an array's items, or of a map's values. */
    static Type item(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return arguments[arguments.length - 1];
        }
        return raw(type).getComponentType();
    }

    static boolean isNullable(RecordComponent component) {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    /** The second branch of {@code ["null", X]}; any other schema as it is. */
    static Schema withoutNull(Schema schema) {
        boolean optional = schema.isUnion()
                && schema.getTypes().size() == 2
                && schema.getTypes().get(0).getType() == Schema.Type.NULL;
        return optional ? schema.getTypes().get(1) : schema;
    }
}
