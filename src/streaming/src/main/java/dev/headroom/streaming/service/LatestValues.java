package dev.headroom.streaming.service;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A gauge for each value of one tag, showing what a task last computed, for as long as this instance has the task. */
public final class LatestValues {
    private final MeterRegistry metrics;
    private final String name;
    private final String tag;
    private final String description;
    private final Map<String, Double> values = new ConcurrentHashMap<>();
    private final Map<String, Gauge> gauges = new ConcurrentHashMap<>();

    public LatestValues(MeterRegistry metrics, String name, String tag, String description) {
        this.metrics = metrics;
        this.name = name;
        this.tag = tag;
        this.description = description;
    }

    public void set(String tagValue, double value) {
        values.put(tagValue, value);
        gauges.computeIfAbsent(
                tagValue,
                key -> Gauge.builder(name, () -> values.getOrDefault(key, Double.NaN))
                        .description(description)
                        .tag(tag, key)
                        .register(metrics));
    }

    /** Removes the gauges, so that they do not contradict those of the instance that takes the task over. */
    public void clear() {
        gauges.values().forEach(metrics::remove);
        gauges.clear();
        values.clear();
    }
}
