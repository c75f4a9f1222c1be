package dev.headroom.streaming.registry;

import dev.headroom.quant.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;

/** The registry of a topology that runs without a cluster. */
public final class MemoryRegistry implements Registry {
    private final List<Schema> schemas = new ArrayList<>();

    @Override
    public synchronized int register(String subject, Schema schema) {
        if (!schemas.contains(schema)) {
            schemas.add(schema);
        }
        return schemas.indexOf(schema) + 1;
    }

    @Override
    public synchronized Schema schema(int id) {
        BadInputException.require(id >= 1 && id <= schemas.size(), "schema id %d is not in the registry", id);
        return schemas.get(id - 1);
    }
}
