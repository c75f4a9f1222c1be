package dev.headroom.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;

/** {@code headroom scr} on the example, from the start of its launcher to its exit, against the released version. */
final class ColdStart {
    private ColdStart() {}

    static Result measure(Stopwatch watch) {
        String released = System.getenv(PipelineTargets.RELEASED);
        if (released == null) {
            return new Result(
                    "not run", "set " + PipelineTargets.RELEASED + " to the launcher of version 0.1.0", false, "");
        }
        return Alternation.of(1, watch.isQuick() ? 1 : 7, () -> scr("./headroom"), () -> scr(released))
                .within(0, 0.5);
    }

    private static void scr(String launcher) {
        ProcessBuilder command = new ProcessBuilder(
                        launcher,
                        "scr",
                        "--market",
                        "examples/generated-market.csv",
                        "--portfolio",
                        "examples/life-insurer.csv")
                .redirectErrorStream(true)
                .redirectOutput(Workloads.scratch("scr.log").toFile());

        try {
            if (command.start().onExit().join().exitValue() != 0) {
                throw new IllegalStateException(launcher + " failed; see " + Workloads.scratch("scr.log"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
