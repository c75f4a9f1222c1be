package dev.headroom.streaming.registry;

import dev.headroom.streaming.ClusterException;
import java.util.List;
import org.apache.avro.Schema;

/** Gives schemas their ids. Every method throws {@link ClusterException} when the registry is at fault. */
public interface Registry {
    /** A schema's id, and the fields that its subject gained if the schema had to be registered. */
    record Registration(int id, List<String> gained) {}

    /** Looks the schema up under the subject, and registers it only if it is not there. */
    Registration register(String subject, Schema schema);

    /** Throws {@link dev.headroom.quant.BadInputException} if the id is not that of an Avro schema. */
    Schema schema(SchemaId id);
}
