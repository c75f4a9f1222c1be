package dev.headroom.streaming.service;

import dev.headroom.quant.scenario.ScenarioGenerator;
import dev.headroom.streaming.events.Run;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The prepared models of the newest runs, shared by any number of threads. */
public final class RunGenerators {
    /** More than the runs that the scheduler has in flight. */
    private static final int KEPT = 32;

    private final NavigableMap<Long, ScenarioGenerator> generators = new TreeMap<>();

    public synchronized ScenarioGenerator of(Run run) {
        ScenarioGenerator generator =
                generators.computeIfAbsent(run.id(), id -> ScenarioGenerator.forFigures(run.parameters()));
        if (generators.size() > KEPT) {
            generators.pollFirstEntry();
        }
        return generator;
    }
}
