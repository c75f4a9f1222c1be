package dev.headroom.quant.settings;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.Catalogue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Every setting that bears on a figure. Each model keeps its own as a record, a <i>section</i>, in its own package; a
 * key is the section's prefix and the path of a component, such as {@code rates.shift}.
 */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Map.of());

    /** The sections that differ from their defaults, by type. */
    private final Map<Class<?>, Record> changed;

    private record Section(String prefix, Record defaults, List<String> keys) {}

    /** The settings that were last read from their keys, which every step of a run asks for again. */
    private static final AtomicReference<Map.Entry<Map<String, String>, Settings>> LAST_READ =
            new AtomicReference<>(Map.entry(Map.of(), DEFAULTS));

    private Settings(Map<Class<?>, Record> changed) {
        this.changed = changed;
    }

    /** Adds a section. Several may share a prefix, which is empty for keys without one. */
    public static void register(Catalogue.Builder catalogue, String prefix, Record defaults) {
        String dotted = prefix.isEmpty() ? "" : prefix + ".";
        List<String> keys =
                Keys.of(defaults.getClass()).stream().map(key -> dotted + key).toList();
        catalogue.add(Section.class, new Section(dotted, defaults, keys));
    }

    /** The defaults with some keys changed, as a run's parameters hold them. */
    public static Settings of(Map<String, String> values) {
        Map.Entry<Map<String, String>, Settings> last = requireNonNull(LAST_READ.get());
        if (!last.getKey().equals(values)) {
            last = Map.entry(Map.copyOf(values), DEFAULTS.with(values));
            LAST_READ.set(last);
        }
        return last.getValue();
    }

    /** Every key; one that ends in a dot stands for all below it. */
    public static List<String> keys() {
        return Catalogue.all(Section.class).stream()
                .flatMap(section -> section.keys().stream())
                .toList();
    }

    public int scenarios() {
        return section(RunSettings.class).scenarios();
    }

    public long seed() {
        return section(RunSettings.class).seed();
    }

    public <T extends Record> T section(Class<T> type) {
        for (Section section : Catalogue.all(Section.class)) {
            if (type.isInstance(section.defaults())) {
                return type.cast(current(section));
            }
        }
        throw new IllegalArgumentException(type + " is not a registered section of the settings");
    }

    /** These settings with some keys changed; an unknown key or a bad value is refused by name. */
    public Settings with(Map<String, String> values) {
        List<String> known = keys();
        values.keySet().forEach(key -> Keys.requireKnown(key, known));
        Map<Class<?>, Record> sections = new HashMap<>(changed);
        for (Section section : Catalogue.all(Section.class)) {
            Map<String, String> own = new TreeMap<>(values);
            own.keySet().removeIf(key -> !Keys.isKnown(key, section.keys()));
            if (!own.isEmpty()) {
                sections.put(section.defaults().getClass(), Keys.apply(current(section), section.prefix(), own));
            }
        }
        return new Settings(sections);
    }

    public Settings with(String key, Object value) {
        return with(Map.of(key, value.toString()));
    }

    /** The keys and values, which {@link #with(Map)} turns back into these settings. */
    public SortedMap<String, String> flatten() {
        SortedMap<String, String> values = new TreeMap<>();
        for (Section section : Catalogue.all(Section.class)) {
            Keys.flatten(current(section)).forEach((key, value) -> values.put(section.prefix() + key, value));
        }
        return values;
    }

    private Record current(Section section) {
        return changed.getOrDefault(section.defaults().getClass(), section.defaults());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && flatten().equals(settings.flatten());
    }

    @Override
    public int hashCode() {
        return flatten().hashCode();
    }

    @Override
    public String toString() {
        return flatten().toString();
    }
}
