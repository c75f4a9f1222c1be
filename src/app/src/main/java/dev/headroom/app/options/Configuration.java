package dev.headroom.app.options;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.settings.SettingTables;
import dev.headroom.quant.portfolio.ReportingSettings;
import dev.headroom.quant.settings.Keys;
import dev.headroom.quant.settings.Settings;
import dev.headroom.streaming.alerts.AlertSettings;
import dev.headroom.streaming.cluster.StreamingSettings;
import dev.headroom.streaming.http.HttpSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Every setting of a command, checked. The model's keys are bare; each other group has its name as a prefix. */
public record Configuration(
        Settings model, InputSettings input, StreamingSettings streaming, HttpSettings http, AlertSettings alerts) {
    private static final String INPUT = "input.";
    private static final String STREAMING = "streaming.";
    private static final String HTTP = "http.";
    private static final String ALERTS = "alerts.";

    public static List<String> keys() {
        List<String> keys = new ArrayList<>(Settings.keys());
        Keys.of(InputSettings.class).forEach(key -> keys.add(INPUT + key));
        Keys.of(StreamingSettings.class).forEach(key -> keys.add(STREAMING + key));
        Keys.of(HttpSettings.class).forEach(key -> keys.add(HTTP + key));
        Keys.of(AlertSettings.class).forEach(key -> keys.add(ALERTS + key));
        keys.addAll(SettingTables.keys());
        return keys;
    }

    public static Configuration of(Map<String, String> values) {
        Map<String, String> rest = new TreeMap<>(values);
        InputSettings input = Keys.apply(InputSettings.DEFAULTS, take(rest, INPUT));
        StreamingSettings streaming = Keys.apply(StreamingSettings.DEFAULTS, take(rest, STREAMING));
        HttpSettings http = Keys.apply(HttpSettings.DEFAULTS, take(rest, HTTP));
        AlertSettings alerts = Keys.apply(AlertSettings.DEFAULTS, take(rest, ALERTS));
        return new Configuration(Settings.DEFAULTS.with(rest), input, streaming, http, alerts);
    }

    private static Map<String, String> take(Map<String, String> values, String prefix) {
        Map<String, String> group = new TreeMap<>();
        values.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                group.put(key.substring(prefix.length()), value);
            }
        });
        values.keySet().removeIf(key -> key.startsWith(prefix));
        return group;
    }

    public @Nullable String reportingCurrency() {
        return model.section(ReportingSettings.class).reportingCurrency();
    }
}
