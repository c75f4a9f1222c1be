package dev.headroom.quant.factor;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A model's numbers by name: the form in which they travel, so that a new model needs no new schema.
 *
 * <p>A model converts to and from its own typed record at this edge. Every number is finite.
 */
public record NamedValues(Map<String, Double> numbers, Map<String, List<Double>> vectors, Map<String, String> labels) {
    public static final NamedValues EMPTY = new NamedValues(Map.of(), Map.of(), Map.of());

    public NamedValues {
        numbers = Collections.unmodifiableMap(new TreeMap<>(numbers));
        vectors = Collections.unmodifiableMap(new TreeMap<>(vectors));
        labels = Collections.unmodifiableMap(new TreeMap<>(labels));
        numbers.forEach(NamedValues::requireFinite);
        vectors.forEach((name, vector) -> vector.forEach(value -> requireFinite(name, value)));
    }

    public NamedValues with(String name, double number) {
        return new NamedValues(put(numbers, name, number), vectors, labels);
    }

    public NamedValues with(String name, double[] vector) {
        return new NamedValues(
                numbers, put(vectors, name, Arrays.stream(vector).boxed().toList()), labels);
    }

    public NamedValues with(String name, String label) {
        return new NamedValues(numbers, vectors, put(labels, name, label));
    }

    public double number(String name) {
        return get(numbers, name);
    }

    public double[] vector(String name) {
        return get(vectors, name).stream().mapToDouble(Double::doubleValue).toArray();
    }

    public String label(String name) {
        return get(labels, name);
    }

    private static <V> Map<String, V> put(Map<String, V> map, String name, V value) {
        Map<String, V> copy = new TreeMap<>(map);
        copy.put(name, value);
        return copy;
    }

    private static <V> V get(Map<String, V> map, String name) {
        V value = map.get(name);
        if (value == null) {
            throw new IllegalArgumentException("No value named " + name + " among " + map.keySet());
        }
        return value;
    }

    private static void requireFinite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " is " + value);
        }
    }

    /** These values and others, whose names take a prefix. */
    public NamedValues with(String prefix, NamedValues others) {
        return new NamedValues(
                putAll(numbers, prefix, others.numbers),
                putAll(vectors, prefix, others.vectors),
                putAll(labels, prefix, others.labels));
    }

    /** The values whose names start with a prefix, without it. */
    public NamedValues below(String prefix) {
        return new NamedValues(below(numbers, prefix), below(vectors, prefix), below(labels, prefix));
    }

    private static <V> Map<String, V> putAll(Map<String, V> map, String prefix, Map<String, V> others) {
        Map<String, V> copy = new TreeMap<>(map);
        others.forEach((name, value) -> copy.put(prefix + name, value));
        return copy;
    }

    private static <V> Map<String, V> below(Map<String, V> map, String prefix) {
        Map<String, V> found = new TreeMap<>();
        map.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                found.put(name.substring(prefix.length()), value);
            }
        });
        return found;
    }
}
