package dev.headroom.benchmarks;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.engine.Engine;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.portfolio.Portfolio;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** From calibrated parameters to a figure, without a broker. System properties give the size. */
@State(Scope.Benchmark)
public class Figures {
    private static final String SCENARIOS = "benchmark.scenarios";
    private static final String THOUSANDS = "benchmark.thousandsOfBonds";

    private final ModelParameters parameters = Workloads.calibrated(
            Workloads.read(Workloads.dailyRates()),
            Workloads.FIXED_CREDIT.with("scenarios", Integer.getInteger(SCENARIOS, 100_000)));
    private final Portfolio portfolio = Workloads.bonds(Integer.getInteger(THOUSANDS, 1));

    /** The JVM options for a size. */
    static List<String> options(int scenarios, int thousandsOfBonds) {
        return List.of("-D" + SCENARIOS + "=" + scenarios, "-D" + THOUSANDS + "=" + thousandsOfBonds, "-Xmx1g");
    }

    @Benchmark
    public Figure figure() {
        return Engine.figure(parameters, portfolio);
    }
}
