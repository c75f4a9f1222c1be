package dev.headroom.ingest.undertaking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys that one value of a YAML file has. */
record YamlMapping(YamlValue whole, Map<String, YamlValue> values) {
    Optional<YamlValue> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    YamlValue required(String key) {
        return find(key).orElseThrow(() -> whole.error(key + " is missing; give it a value"));
    }

    /** Zero if it is missing. */
    double amount(String key) {
        return find(key).map(YamlValue::amount).orElse(0.0);
    }

    @Nullable
    Double amountOrNull(String key) {
        return find(key).map(YamlValue::amount).orElse(null);
    }

    /** Those of some keys that are there. */
    <T> Map<String, T> among(List<String> keys, Function<YamlValue, T> reader) {
        Map<String, T> found = new LinkedHashMap<>();
        keys.forEach(key -> find(key).ifPresent(value -> found.put(key, value.checked(() -> reader.apply(value)))));
        return found;
    }

    /** A part that may be left out, which gives null, or be {@code none}. */
    <T> @Nullable T part(String key, T none, Function<YamlValue, T> reader) {
        return find(key)
                .map(value -> value.isNone() ? none : value.checked(() -> reader.apply(value)))
                .orElse(null);
    }
}
