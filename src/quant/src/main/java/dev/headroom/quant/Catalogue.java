package dev.headroom.quant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;

/** Everything that the {@link Extension}s on the class path have registered, by the type that it is known under. */
public final class Catalogue {
    private static final Map<Class<?>, List<?>> PARTS = load();

    /** Collects the parts. */
    public static final class Builder {
        private final Map<Class<?>, List<Object>> parts = new HashMap<>();

        private Builder() {}

        @SafeVarargs
        public final <T> void add(Class<T> type, T... added) {
            for (T part : added) {
                parts.computeIfAbsent(type, key -> new ArrayList<>()).add(part);
            }
        }
    }

    private Catalogue() {}

    /** The parts of one type, in the order of their registration. */
    @SuppressWarnings("unchecked") // The builder takes only parts of the type.
    public static <T> List<T> all(Class<T> type) {
        return (List<T>) PARTS.getOrDefault(type, List.of());
    }

    /**
     * The part of a type that has a name.
     *
     * @param source where the name was given, such as a setting's key
     * @throws BadInputException listing the names that there are
     */
    public static <T> T named(Class<T> type, Function<T, String> nameOf, String name, String source) {
        for (T part : all(type)) {
            if (nameOf.apply(part).equals(name)) {
                return part;
            }
        }
        throw new BadInputException(source + ": '" + name + "' is not one of "
                + all(type).stream().map(nameOf).toList());
    }

    private static Map<Class<?>, List<?>> load() {
        Builder builder = new Builder();
        // By name, since the order of the class path must not change the order of a sum.
        ServiceLoader.load(Extension.class, Catalogue.class.getClassLoader()).stream()
                .sorted(Comparator.comparing(provider -> provider.type().getName()))
                .forEach(provider -> provider.get().register(builder));
        Map<Class<?>, List<?>> parts = new HashMap<>();
        builder.parts.forEach((type, list) -> parts.put(type, List.copyOf(list)));
        return parts;
    }
}
