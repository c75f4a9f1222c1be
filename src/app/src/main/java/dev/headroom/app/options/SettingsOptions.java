package dev.headroom.app.options;

import dev.headroom.app.console.Console;
import dev.headroom.ingest.settings.SettingTables;
import dev.headroom.ingest.settings.SettingsFiles;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.settings.Keys;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command takes. A flag beats --set, which beats a variable, which beats the file. */
public final class SettingsOptions {
    @Option(names = "--config", paramLabel = "FILE", description = "Settings in YAML.")
    private @Nullable Path file;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "One setting, such as rates.model=lmm.")
    private Map<String, String> assignments = new LinkedHashMap<>();

    @Option(names = "--scenarios", paramLabel = "N", description = "Scenarios in a run (default: 100000).")
    private @Nullable String scenarios;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random stream (default: 1).")
    private @Nullable String seed;

    public Configuration load() {
        return load(Map.of());
    }

    /** The configuration, with the values of a command's own flags laid over it. */
    public Configuration load(Map<String, String> flags) {
        List<String> keys = Configuration.keys();
        Map<String, String> values = new TreeMap<>();
        if (file != null) {
            values.putAll(known(SettingTables.beside(file, SettingsFiles.read(file)), keys, file.toString()));
        }
        values.putAll(Environment.settings(System.getenv(), keys));
        values.putAll(known(assignments, keys, "--set"));
        if (scenarios != null) {
            values.put("scenarios", scenarios);
        }
        if (seed != null) {
            values.put("seed", seed);
        }
        values.putAll(flags);
        Configuration configuration = Configuration.of(SettingTables.resolve(values, Console::note));
        FactorModel.all().forEach(model -> model.check(configuration.model()));
        return configuration;
    }

    private static Map<String, String> known(Map<String, String> values, List<String> keys, String source) {
        try {
            values.keySet().forEach(key -> Keys.requireKnown(key, keys));
            return values;
        } catch (BadInputException e) {
            throw new BadInputException(source + ": " + e.getMessage(), e);
        }
    }
}
