package dev.headroom.streaming.registry;

import dev.headroom.quant.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;

/** The registry of a topology that runs without a cluster. */
public final class MemoryRegistry implements Registry {
    private final List<Schema> schemas = new ArrayList<>();
    private final Map<SchemaId, Schema> byId = new HashMap<>();

    @Override
    public synchronized Registration register(String subject, Schema schema) {
        if (!schemas.contains(schema)) {
            schemas.add(schema);
            byId.put(SchemaId.of(schemas.size()), schema);
        }
        return new Registration(schemas.indexOf(schema) + 1, List.of());
    }

    @Override
    public synchronized Schema schema(SchemaId id) {
        Schema schema = byId.get(id);
        if (schema == null) {
            throw new BadInputException("schema " + id + " is not in the registry");
        }
        return schema;
    }
}
