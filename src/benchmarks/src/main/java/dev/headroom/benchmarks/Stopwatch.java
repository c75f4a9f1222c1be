package dev.headroom.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times JMH methods, each once a run and in a JVM of its own, and gives the median of the measured iterations. */
final class Stopwatch {
    private final boolean quick;
    private final Map<List<Object>, Timing> known = new HashMap<>();

    Stopwatch(boolean quick) {
        this.quick = quick;
    }

    boolean isQuick() {
        return quick;
    }

    /** F. */
    Timing reference() {
        return warm(Finmath.class, "lmm");
    }

    Timing warm(Class<?> type, String method) {
        return warm(type, method, List.of());
    }

    Timing warm(Class<?> type, String method, List<String> jvmOptions) {
        return known.computeIfAbsent(
                List.of(type, method, jvmOptions), key -> run(type, method, jvmOptions, quick ? 1 : 8, quick ? 1 : 7));
    }

    /** One call in a cold JVM, with the making of its inputs in the CPU time. */
    Timing once(Class<?> type, String method, List<String> jvmOptions) {
        return run(type, method, jvmOptions, 0, 1);
    }

    private static Timing run(Class<?> type, String method, List<String> jvmOptions, int warmUps, int iterations) {
        OptionsBuilder options = new OptionsBuilder();
        options.include(Pattern.quote(type.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs(jvmOptions.toArray(String[]::new))
                .warmupIterations(warmUps)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.seconds(1))
                .timeout(TimeValue.hours(1))
                .addProfiler(CpuProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return new Timing(
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    Objects.requireNonNull(result.getSecondaryResults().get(CpuProfiler.LABEL))
                            .getStatistics()
                            .getPercentile(50));
        } catch (RunnerException e) {
            Throwable[] causes =
                    e.getCause() == null ? new Throwable[0] : e.getCause().getSuppressed();
            throw new IllegalStateException(String.valueOf(causes.length == 0 ? e : causes[0]), e);
        }
    }
}
