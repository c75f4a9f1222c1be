package dev.headroom.benchmarks;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A benchmark and what it must reach.
 *
 * @param name by which the command line picks it
 */
record Target(String name, String work, String goal, Function<Stopwatch, Result> measure) {

    private static final List<Target> IN_PROCESS = List.of(
            new Target(
                    "lmm",
                    "LMM in single precision, the work of F in double",
                    "at most F/10, CPU",
                    watch -> Result.shareOfF(
                            watch.warm(RateKernels.class, "lmm").cpu(),
                            watch.reference().cpu(),
                            10)),
            new Target(
                    "hull-white",
                    "Hull-White, 100,000 paths, 50 years",
                    "at most 0.2x finmath-lib, CPU",
                    watch -> Result.ratio(
                            watch.warm(RateKernels.class, "hullWhite").cpu(),
                            watch.warm(Finmath.class, "hullWhite").cpu(),
                            0.2)),
            new Target(
                    "swaption-fit",
                    "The LMM's fit to a surface of swaptions",
                    "at most finmath-lib's time, CPU",
                    SwaptionFits::measure),
            new Target(
                    "filter",
                    "One particle-filter update",
                    "at most F/500, CPU",
                    watch -> Result.shareOfF(
                            watch.warm(Calibrations.class, "filter")
                                    .per(Calibrations.filterDates())
                                    .cpu(),
                            watch.reference().cpu(),
                            500)),
            new Target(
                    "refit",
                    "A full credit refit",
                    "at most F/2, CPU",
                    watch -> Result.shareOfF(
                            watch.warm(Calibrations.class, "refit").cpu(),
                            watch.reference().cpu(),
                            2)),
            new Target(
                    "defaultable-lmm",
                    "Defaultable LMM",
                    "at most 2.5x the risk-free one, one thread",
                    watch -> Alternation.of(watch, RateKernels::defaultableLmm, RateKernels::riskFreeLmm)
                            .within(0, 2.5)),
            new Target(
                    "sampling-rates",
                    "The SCR's variance against plain sampling's, government bonds",
                    "at most 1/5",
                    watch -> SamplingError.measure(Workload.governments(), seeds(watch), 5)),
            new Target(
                    "sampling-credit",
                    "The same for rated bonds",
                    "at most 1/3",
                    watch -> SamplingError.measure(Workload.credit(), seeds(watch), 3)),
            new Target(
                    "sampling-insurer",
                    "The same for the demo's insurer",
                    "at most 1/3",
                    watch -> SamplingError.measure(Workload.insurer(), seeds(watch) / 4, 3)),
            new Target(
                    "scenarios",
                    "100,000 against 10,000 scenarios",
                    "at most 11x, CPU",
                    watch -> Result.ratio(
                            figure(watch, 100_000, 1).cpu(),
                            figure(watch, 10_000, 1).cpu(),
                            11)),
            new Target(
                    "positions",
                    "10,000 against 1,000 bonds",
                    "at most 11x, CPU",
                    watch -> Result.ratio(
                            figure(watch, 10_000, 10).cpu(),
                            figure(watch, 10_000, 1).cpu(),
                            11)),
            new Target(
                    "derivatives",
                    "1,000 bonds and 200 derivatives against the bonds alone",
                    "at most 2x, wall",
                    HedgedFigures::measure),
            new Target(
                    "history",
                    "Calibration on a history against a tenth of it",
                    "at most 11x, CPU",
                    watch -> Result.ratio(
                            watch.warm(Calibrations.class, "wholeHistory").cpu(),
                            watch.warm(Calibrations.class, "tenthOfHistory").cpu(),
                            11)),
            new Target(
                    "workbook",
                    "Holdings from a workbook: 50,000 rows against 5,000",
                    "at most 13x, wall",
                    HoldingsWorkbooks::scaling),
            new Target("memory", "A million scenarios on 10,000 bonds", "runs in a 1 GB heap", Target::memory),
            new Target("cores", "One thread against two", "at least 1.8x, wall", Target::cores));

    static final List<Target> ALL =
            Stream.concat(IN_PROCESS.stream(), PipelineTargets.ALL.stream()).toList();

    private static int seeds(Stopwatch watch) {
        return watch.isQuick() ? 6 : 400;
    }

    private static Timing figure(Stopwatch watch, int scenarios, int thousandsOfBonds) {
        return watch.warm(Figures.class, "figure", Figures.options(scenarios, thousandsOfBonds));
    }

    /** Running out of memory fails the measurement, which the report shows as a miss. */
    private static Result memory(Stopwatch watch) {
        int scenarios = watch.isQuick() ? 20_000 : 1_000_000;
        Timing timing = watch.once(Figures.class, "figure", Figures.options(scenarios, 10));
        return new Result("ran", Timing.text(timing.wall()) + " for " + scenarios + " scenarios", true, "");
    }

    private static Result cores(Stopwatch watch) {
        Figures work = new Figures();
        // Work that starts in a pool is shared within that pool.
        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool two = new ForkJoinPool(2);
        try {
            return Alternation.of(
                            watch,
                            () -> one.submit(work::figure).join(),
                            () -> two.submit(work::figure).join())
                    .within(1.8, Double.POSITIVE_INFINITY);
        } finally {
            one.shutdown();
            two.shutdown();
        }
    }
}
