package dev.headroom.app.options;

import dev.headroom.app.console.Console;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.settings.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Settings from variables: {@code HEADROOM_RATES_WINDOW_MONTHS} is {@code rates.windowMonths}. */
public final class Environment {
    private static final String PREFIX = "HEADROOM_";

    private Environment() {}

    public static Map<String, String> settings(Map<String, String> variables, List<String> keys) {
        Map<String, String> values = new TreeMap<>();
        new TreeMap<>(variables).forEach((name, value) -> {
            if (name.startsWith(PREFIX)) {
                keyOf(name, keys).ifPresentOrElse(key -> values.put(key, value), () -> unknown(name, keys));
            }
        });
        return values;
    }

    public static String variableOf(String key) {
        return PREFIX
                + key.replaceAll("([a-z0-9])([A-Z])", "$1_$2").replace('.', '_').toUpperCase(Locale.ROOT);
    }

    private static Optional<String> keyOf(String name, List<String> keys) {
        for (String key : keys) {
            String variable = variableOf(key);
            if (key.endsWith(".") && name.startsWith(variable)) {
                return Optional.of(key
                        + name.substring(variable.length()).replace('_', '.').toLowerCase(Locale.ROOT));
            }
            if (!key.endsWith(".") && variable.replace("_", "").equals(name.replace("_", ""))) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    /**
     * A name that starts like a key is taken for a misspelt one. Any other may belong to something else: Kubernetes
     * sets HEADROOM_PORT and HEADROOM_SERVICE_HOST for a service called headroom.
     */
    private static void unknown(String name, List<String> keys) {
        String nearest = Spelling.nearest(
                name, keys.stream().map(Environment::variableOf).toList());
        int start = Math.min(name.length(), PREFIX.length() + 3);
        if (nearest.regionMatches(0, name, 0, start)) {
            throw new BadInputException("unknown variable " + name + "; did you mean " + nearest + "?");
        }
        Console.warn(name + " is not a setting and is ignored; the nearest is " + nearest);
    }
}
