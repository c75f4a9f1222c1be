package dev.headroom.streaming.topics;

/**
 * A topic with string keys and Avro values.
 *
 * @param name without the prefix
 * @param type a public record, whose schema is the file in {@code schemas/} of the same name
 */
public record Topic<V>(String name, Class<V> type, Retention retention, Spread spread) {
    /** How many partitions a topic is created with. */
    public enum Spread {
        /** One, so that all its records are in one order. */
        ONE,
        /** As {@code streaming.partitions} says, so that instances share the work. */
        SHARED
    }
}
