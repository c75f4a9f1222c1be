package dev.headroom.streaming.topics;

import dev.headroom.streaming.avro.Schemas;
import org.apache.avro.Schema;

/**
 * A topic with string keys and Avro values.
 *
 * @param name without the prefix
 * @param schemaName the values' name on the wire, and that of their file in {@code schemas/}
 * @param type a public record with a component for each field of that schema
 */
public record Topic<V>(String name, String schemaName, Class<V> type, Retention retention, Partitioning partitioning) {
    /** How a topic's records are spread over its partitions. */
    public enum Partitioning {
        /** All in one partition, and so in one order. */
        ONE,
        /** Over {@code streaming.partitions} of them, so that instances share the work. */
        SHARED
    }

    /** The schema of its values, self-contained. */
    public Schema schema() {
        return Schemas.published(schemaName);
    }
}
