package dev.headroom.streaming.avro;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;

/** The schemas that are published in {@code schemas/}. */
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

    /** The fields of one schema's record types that another lacks, such as {@code Position.issuer}. */
    public static List<String> lacking(Schema full, Schema other) {
        Map<String, Schema> others = recordsIn(other);
        return recordsIn(full).values().stream()
                .filter(type -> others.containsKey(type.getName()))
                .flatMap(type -> type.getFields().stream()
                        .filter(field -> Objects.requireNonNull(others.get(type.getName()))
                                        .getField(field.name())
                                == null)
                        .map(field -> type.getName() + "." + field.name()))
                .toList();
    }

    /** Every record type that a schema holds, itself first, by name. */
    public static Map<String, Schema> recordsIn(Schema schema) {
        Map<String, Schema> found = new LinkedHashMap<>();
        collect(schema, found, new HashSet<>());
        return found;
    }

    private static void collect(Schema schema, Map<String, Schema> found, Set<String> seen) {
        switch (schema.getType()) {
            case ARRAY -> collect(schema.getElementType(), found, seen);
            case MAP -> collect(schema.getValueType(), found, seen);
            case UNION -> schema.getTypes().forEach(branch -> collect(branch, found, seen));
            case RECORD -> {
                if (seen.add(schema.getFullName())) {
                    found.put(found.containsKey(schema.getName()) ? schema.getFullName() : schema.getName(), schema);
                    schema.getFields().forEach(field -> collect(field.schema(), found, seen));
                }
            }
            default -> {}
        }
    }
}
