package dev.headroom.benchmarks;

import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Adds the CPU time of a call to JMH's results, which are of wall time alone. */
public final class CpuProfiler implements InternalProfiler {
    static final String LABEL = "cpu";

    private double before;

    @Override
    public String getDescription() {
        return "CPU time of the process";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        before = Timing.processCpu();
    }

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        double seconds = (Timing.processCpu() - before) / result.getMetadata().getAllOps();
        return List.of(new ScalarResult(LABEL, seconds, "s/op", AggregationPolicy.AVG));
    }
}
