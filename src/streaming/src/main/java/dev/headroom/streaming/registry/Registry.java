package dev.headroom.streaming.registry;

import dev.headroom.streaming.ClusterException;
import org.apache.avro.Schema;

/** Gives schemas their ids. Either method throws {@link ClusterException} when the registry is at fault. */
public interface Registry {
    /** The id of a schema, which is registered under the subject if it is new. */
    int register(String subject, Schema schema);

    /** Throws {@link dev.headroom.quant.BadInputException} if the id is not that of an Avro schema. */
    Schema schema(int id);
}
