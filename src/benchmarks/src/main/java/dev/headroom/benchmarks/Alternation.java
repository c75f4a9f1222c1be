package dev.headroom.benchmarks;

import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The wall times of two pieces of work that were called in turn, for a ratio that is close to its target.
 *
 * <p>On a shared host a core slows by half for seconds at a time, which decides a ratio of times that were taken a
 * minute apart. Such noise only ever adds, so the fastest calls are compared.
 */
record Alternation(double first, double second, double medianRatio) {
    static Alternation of(Stopwatch watch, Runnable first, Runnable second) {
        int warmUps = watch.isQuick() ? 0 : 10;
        int turns = warmUps + (watch.isQuick() ? 1 : 60);
        double[] firsts = new double[turns];
        double[] seconds = new double[turns];
        double[] ratios = new double[turns];
        for (int turn = 0; turn < turns; turn++) {
            firsts[turn] = time(first);
            seconds[turn] = time(second);
            ratios[turn] = firsts[turn] / seconds[turn];
        }
        int measured = turns - warmUps;
        return new Alternation(
                StatUtils.min(firsts, warmUps, measured),
                StatUtils.min(seconds, warmUps, measured),
                StatUtils.percentile(ratios, warmUps, measured, 50));
    }

    /** The ratio of the first to the second, which must lie between two bounds. */
    Result within(double least, double most) {
        Result ratio = Result.ratio(first, second, most);
        return new Result(ratio.measured(), ratio.detail(), ratio.met() && first >= least * second, "")
                .noting(String.format(Locale.ROOT, "median of the turns %.2fx", medianRatio), "");
    }

    private static double time(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (System.nanoTime() - started) / 1e9;
    }
}
