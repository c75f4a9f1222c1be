package dev.headroom.quant.settings;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.Records;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Maps a tree of public records to dotted keys with text values, and back.
 *
 * <p>A component is a nested record, a {@code Map<String, String>} that takes every key below its own, or a value that
 * {@link Values} can read. A null component has no key until one is given. When a record has no defaults, its
 * components that are not {@code @Nullable} must all be given.
 */
public final class Keys {
    private Keys() {}

    /** Every key of a record type; that of a map ends in a dot. */
    public static List<String> of(Class<?> type) {
        List<String> keys = new ArrayList<>();
        for (RecordComponent component : Records.components(type)) {
            if (isGroup(component)) {
                of(component.getType()).forEach(key -> keys.add(component.getName() + "." + key));
            } else {
                keys.add(component.getName() + (component.getType() == Map.class ? "." : ""));
            }
        }
        return keys;
    }

    /** Whether the key is among the known ones, or below one that ends in a dot. */
    static boolean isKnown(String key, List<String> known) {
        return known.stream().anyMatch(name -> name.endsWith(".") ? key.startsWith(name) : key.equals(name));
    }

    /** Refuses a key that is not known, and suggests the nearest one. */
    public static void requireKnown(String key, List<String> known) {
        if (!isKnown(key, known)) {
            throw new BadInputException(
                    "unknown key '" + key + "'; did you mean '" + Spelling.nearest(key, known) + "'?");
        }
    }

    /** The keys and values of a record, which {@link #apply} turns back into it. */
    public static SortedMap<String, String> flatten(Record record) {
        SortedMap<String, String> values = new TreeMap<>();
        for (RecordComponent component : Records.components(record.getClass())) {
            String name = component.getName();
            Object value = Records.get(record, component);
            if (value instanceof Map<?, ?> map) {
                map.forEach((key, entry) -> values.put(name + "." + key, String.valueOf(entry)));
            } else if (value instanceof Record group && isGroup(component)) {
                flatten(group).forEach((key, entry) -> values.put(name + "." + key, entry));
            } else if (value != null) {
                values.put(name, Values.write(value));
            }
        }
        return values;
    }

    /** The defaults with some keys changed; an unknown key or a bad value is refused by name. */
    public static <T extends Record> T apply(T defaults, Map<String, String> values) {
        List<String> known = of(defaults.getClass());
        values.keySet().forEach(key -> requireKnown(key, known));
        return apply(defaults, "", values);
    }

    /** The same for known keys that all start with a prefix. */
    @SuppressWarnings("unchecked") // A record class is final.
    static <T extends Record> T apply(T defaults, String prefix, Map<String, String> values) {
        SortedMap<String, String> merged = new TreeMap<>();
        flatten(defaults).forEach((key, value) -> merged.put(prefix + key, value));
        merged.putAll(values);
        return build((Class<T>) defaults.getClass(), prefix, merged);
    }

    /** A record from its keys alone. */
    public static <T extends Record> T read(Class<T> type, Map<String, String> values) {
        List<String> known = of(type);
        values.keySet().forEach(key -> requireKnown(key, known));
        return build(type, "", new TreeMap<>(values));
    }

    private static <T> T build(Class<T> type, String prefix, SortedMap<String, String> values) {
        List<RecordComponent> components = Records.components(type);
        @Nullable Object[] arguments = new Object[components.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] =
                    component(components.get(i), prefix + components.get(i).getName(), values);
        }
        return Records.build(type, arguments);
    }

    private static @Nullable Object component(RecordComponent component, String key, SortedMap<String, String> values) {
        boolean optional = isOptional(component);
        // '/' is the character after '.', so this is every key below this one.
        SortedMap<String, String> below = values.subMap(key + ".", key + "/");
        if (component.getType() == Map.class) {
            Map<String, String> entries = new TreeMap<>();
            below.forEach((name, value) -> entries.put(name.substring(key.length() + 1), value));
            return entries;
        }
        if (isGroup(component)) {
            return optional && below.isEmpty() ? null : build(component.getType(), key + ".", values);
        }
        String text = values.get(key);
        if (text == null) {
            BadInputException.require(optional, "%s is missing; give it a value", key);
            return null;
        }
        try {
            return Values.read(component.getGenericType(), text);
        } catch (BadInputException e) {
            throw new BadInputException(key + ": " + e.getMessage(), e);
        }
    }

    static boolean isOptional(RecordComponent component) {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static boolean isGroup(RecordComponent component) {
        return component.getType().isRecord() && !Values.isText(component.getType());
    }
}
