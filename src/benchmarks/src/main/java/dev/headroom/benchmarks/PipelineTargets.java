package dev.headroom.benchmarks;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The benchmarks that run a broker or a whole command. */
final class PipelineTargets {
    /** It alone takes about as long as all the others, so it runs only when it is named. */
    static final String WHOLE_REPLAY = "replay-all";

    /** The launcher of a checkout of version 0.1.0. */
    static final String RELEASED = "RELEASED_HEADROOM";

    private static final int DATES = 1000;

    /** The daily market's first dates have no figure. */
    private static final int WARMING_UP = 770;

    private static @Nullable Latency single;

    static final List<Target> ALL = List.of(
            new Target(
                    "latency",
                    "Snapshot to SCR through Kafka, 100,000 scenarios, 1,000 bonds",
                    "median at most F/3, wall",
                    watch -> shareOfF(watch, single(watch), 3)),
            new Target(
                    "latency-precise",
                    "The same at the precision of 100,000 plain scenarios",
                    "median at most F/10, wall",
                    PipelineTargets::atEqualPrecision),
            new Target(
                    "portfolios",
                    "A tick with 50 such portfolios against one",
                    "at most 15x, wall",
                    watch -> againstSingle(
                            watch,
                            Latency.measure(Workload.bonds(watch.isQuick() ? 2 : 50), 1, watch.isQuick() ? 1 : 5),
                            15)),
            new Target(
                    "currencies",
                    "A tick with 1,000 positions in four currencies against one",
                    "at most 3x, wall",
                    watch -> againstSingle(watch, latency(watch, Workload.fourCurrencies(), 20), 3)),
            new Target(
                    "replay-first",
                    "Daily replay of the first 1,000 dates, 10,000 scenarios",
                    "at most F/40 a date, wall",
                    watch -> replay(watch, dates -> WARMING_UP, DATES)),
            new Target(
                    "replay",
                    "Daily replay of the last 1,000 dates, 10,000 scenarios",
                    "at most F/40 a date, wall",
                    watch -> replay(watch, dates -> dates - DATES, DATES)),
            new Target(
                    WHOLE_REPLAY,
                    "Daily replay of every date, 10,000 scenarios",
                    "at most F/40 a date, wall",
                    watch -> replay(watch, dates -> 0, Integer.MAX_VALUE)),
            new Target(
                    "cold-start",
                    "`headroom scr` on the example against version 0.1.0",
                    "at most 0.5x, wall",
                    ColdStart::measure));

    private PipelineTargets() {}

    private static Latency single(Stopwatch watch) {
        if (single == null) {
            single = latency(watch, Workload.bonds(1), 50);
        }
        return single;
    }

    private static Latency latency(Stopwatch watch, Workload work, int ticks) {
        return watch.isQuick() ? Latency.measure(work, 2, 3) : Latency.measure(work, 10, ticks);
    }

    private static Result atEqualPrecision(Stopwatch watch) {
        int scenarios = SamplingError.equivalent(Workload.bonds(1), 100_000, watch.isQuick() ? 3 : 60);
        return shareOfF(watch, latency(watch, Workload.bonds(1).with("scenarios", scenarios), 50), 10)
                .noting(scenarios + " scenarios", "");
    }

    private static Result shareOfF(Stopwatch watch, Latency latency, double divisor) {
        return Result.shareOfF(latency.percentile(50), watch.reference().wall(), divisor)
                .noting("99th percentile " + Timing.text(latency.percentile(99)), latency.breakdown());
    }

    private static Result againstSingle(Stopwatch watch, Latency latency, double most) {
        return Result.ratio(latency.percentile(50), single(watch).percentile(50), most);
    }

    private static Result replay(Stopwatch watch, IntUnaryOperator first, int dates) {
        double f = watch.reference().wall();
        DailyReplay replay = DailyReplay.of(first, watch.isQuick() ? Math.min(dates, 20) : dates);
        Timing date = replay.total().per(replay.figures());
        return Result.shareOfF(date.wall(), f, 40)
                .noting(Timing.text(date.cpu()) + " of CPU; " + replay.figures() + " dates", "");
    }
}
