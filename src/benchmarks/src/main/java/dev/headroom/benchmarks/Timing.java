package dev.headroom.benchmarks;

import java.util.Locale;

/** Seconds of wall time, and of CPU time on all threads of the process, with garbage collection and compilation. */
record Timing(double wall, double cpu) {
    Timing per(int count) {
        return new Timing(wall / count, cpu / count);
    }

    /** The CPU time of this process so far. */
    static double processCpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    static String text(double seconds) {
        return seconds < 1
                ? String.format(Locale.ROOT, "%.3g ms", seconds * 1e3)
                : String.format(Locale.ROOT, "%.2f s", seconds);
    }
}
