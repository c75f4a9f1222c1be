package dev.headroom.benchmarks;

import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The wall times of two pieces of work that were called in turn, for a ratio that is close to its target.
 *
 * <p>On a shared host a core slows by half for seconds at a time, which decides a ratio of times that were taken a
 * minute apart. So each turn gives a ratio, and their median counts.
 */
record Alternation(double first, double second, double medianRatio) {
    static Alternation of(Stopwatch watch, Runnable first, Runnable second) {
        return watch.isQuick() ? of(0, 1, first, second) : of(10, 60, first, second);
    }

    static Alternation of(int warmUps, int measured, Runnable first, Runnable second) {
        int turns = warmUps + measured;
        double[] firsts = new double[turns];
        double[] seconds = new double[turns];
        double[] ratios = new double[turns];
        for (int turn = 0; turn < turns; turn++) {
            firsts[turn] = time(first);
            seconds[turn] = time(second);
            ratios[turn] = firsts[turn] / seconds[turn];
        }

        return new Alternation(
                StatUtils.min(firsts, warmUps, measured),
                StatUtils.min(seconds, warmUps, measured),
                StatUtils.percentile(ratios, warmUps, measured, 50));
    }

    /** The median ratio of the first to the second, which must lie between two bounds. */
    Result within(double least, double most) {
        return new Result(
                String.format(Locale.ROOT, "%.2fx", medianRatio),
                "at best " + Timing.text(first) + " against " + Timing.text(second),
                medianRatio >= least && medianRatio <= most,
                "");
    }

    private static double time(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (System.nanoTime() - started) / 1e9;
    }
}
