package dev.headroom.streaming.service;

import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/** Reads state stores without leaving an iterator open. */
public final class Stores {
    private Stores() {}

    /** Every entry, in the order of the keys. */
    public static <V> List<KeyValue<String, V>> all(KeyValueStore<String, V> store) {
        return drain(store.all());
    }

    /** The entries whose keys start with a prefix that is not empty, in the order of the keys. */
    public static <V> List<KeyValue<String, V>> below(KeyValueStore<String, V> store, String prefix) {
        return drain(store.prefixScan(prefix, new StringSerializer()));
    }

    private static <V> List<KeyValue<String, V>> drain(KeyValueIterator<String, V> iterator) {
        try (iterator) {
            List<KeyValue<String, V>> entries = new ArrayList<>();
            iterator.forEachRemaining(entries::add);
            return entries;
        }
    }
}
