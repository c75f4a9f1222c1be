package dev.headroom.streaming.avro;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headroom.quant.Records;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.JsonProperties;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** The schemas of records: those published in {@code schemas/}, and those derived for a service's own state. */
public final class Schemas {
    private static final String NAMESPACE = "dev.headroom.";
    private static final Set<String> PRIMITIVES =
            Set.of("null", "boolean", "int", "long", "float", "double", "bytes", "string");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, Schema> PUBLISHED = new ConcurrentHashMap<>();

    private Schemas() {}

    /** The schema in {@code schemas/NAME.avsc}, made self-contained: a type that it only names is read from its file. */
    public static Schema published(String name) {
        return PUBLISHED.computeIfAbsent(
                name,
                unused -> new Schema.Parser()
                        .parse(inline(JSON.getNodeFactory().textNode(name), new HashSet<>())
                                .toString()));
    }

    /**
     * A schema for any public record.
     *
     * <p>A field has the default of its published namesake. Failing that, a nullable field defaults to null and a list
     * or map to empty, so that adding one leaves stored values readable.
     */
    public static Schema derived(Class<?> type) {
        return derive(type, new HashMap<>(), new HashMap<>());
    }

    private static JsonNode inline(JsonNode type, Set<String> defined) {
        if (type instanceof ArrayNode union) {
            for (int i = 0; i < union.size(); i++) {
                union.set(i, inline(union.get(i), defined));
            }
        } else if (type instanceof ObjectNode definition) {
            if (definition.has("name")) {
                defined.add(definition.get("name").asText());
            }
            definition
                    .path("fields")
                    .forEach(field -> ((ObjectNode) field).set("type", inline(field.get("type"), defined)));
            for (String inner : List.of("items", "values")) {
                if (definition.has(inner)) {
                    definition.set(inner, inline(definition.get(inner), defined));
                }
            }
        } else {
            String name = type.asText().replace(NAMESPACE, "");
            if (!PRIMITIVES.contains(name) && !defined.contains(name)) {
                return inline(file(name), defined);
            }
        }
        return type;
    }

    private static JsonNode file(String name) {
        try (InputStream text = Schemas.class.getResourceAsStream(resource(name))) {
            if (text == null) {
                throw new IllegalStateException(
                        "There is no schemas/" + name + ".avsc; a shared type needs its own file");
            }
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read schemas/" + name + ".avsc", e);
        }
    }

    private static String resource(String name) {
        return "/schemas/" + name + ".avsc";
    }

    private static Schema derive(Type type, Map<Type, Schema> records, Map<String, Schema> namesakes) {
        Optional<Leaf> leaf = Leaf.of(type);
        if (leaf.isPresent()) {
            return leaf.get().schema();
        }
        return switch (JavaTypes.kind(type)) {
            case ARRAY -> Schema.createArray(derive(JavaTypes.item(type), records, namesakes));
            case MAP -> Schema.createMap(derive(JavaTypes.item(type), records, namesakes));
            default -> {
                Schema known = records.get(type);
                yield known == null ? deriveRecord(JavaTypes.raw(type), records, namesakes) : known;
            }
        };
    }

    private static Schema deriveRecord(Class<?> type, Map<Type, Schema> records, Map<String, Schema> namesakes) {
        String name = type.getSimpleName();
        if (Schemas.class.getResource(resource(name)) != null) {
            namesakes.putAll(recordsIn(published(name)));
        }
        Schema namesake = namesakes.get(name);
        List<Schema.Field> fields = new ArrayList<>();
        for (RecordComponent component : Records.components(type)) {
            Schema schema = derive(component.getGenericType(), records, namesakes);
            if (JavaTypes.isNullable(component)) {
                schema = Schema.createUnion(Schema.create(Schema.Type.NULL), schema);
            }
            Schema.Field twin = namesake == null ? null : namesake.getField(component.getName());
            boolean inherits =
                    twin != null && twin.hasDefaultValue() && twin.schema().getType() == schema.getType();
            Object fallback = twin != null && inherits ? twin.defaultVal() : emptyValue(schema);
            fields.add(new Schema.Field(component.getName(), schema, null, fallback));
        }
        // Stored fields match by name alone, so a number is enough to keep two records of one name apart.
        Schema schema = Schema.createRecord(name, null, "r" + records.size(), false, fields);
        records.put(type, schema);
        return schema;
    }

    private static @Nullable Object emptyValue(Schema schema) {
        return switch (schema.getType()) {
            case UNION -> JsonProperties.NULL_VALUE;
            case ARRAY -> List.of();
            case MAP -> Map.of();
            default -> null;
        };
    }

    /** Every record type that a schema holds, itself first, by name. */
    public static Map<String, Schema> recordsIn(Schema schema) {
        Map<String, Schema> found = new LinkedHashMap<>();
        collect(schema, found);
        return found;
    }

    private static void collect(Schema schema, Map<String, Schema> found) {
        switch (schema.getType()) {
            case ARRAY -> collect(schema.getElementType(), found);
            case MAP -> collect(schema.getValueType(), found);
            case UNION -> schema.getTypes().forEach(branch -> collect(branch, found));
            case RECORD -> {
                if (found.putIfAbsent(schema.getName(), schema) == null) {
                    schema.getFields().forEach(field -> collect(field.schema(), found));
                }
            }
            default -> {}
        }
    }
}
