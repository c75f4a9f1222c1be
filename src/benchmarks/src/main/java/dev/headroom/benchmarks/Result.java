package dev.headroom.benchmarks;

import java.util.Locale;

/**
 * One row of the report.
 *
 * @param detail the times behind the ratio
 * @param appendix Markdown that follows the table; may be empty
 */
record Result(String measured, String detail, boolean met, String appendix) {
    /** A time that may be at most this many times another. */
    static Result ratio(double seconds, double baseline, double most) {
        return new Result(
                String.format(Locale.ROOT, "%.2fx", seconds / baseline),
                Timing.text(seconds) + " against " + Timing.text(baseline),
                seconds <= most * baseline,
                "");
    }

    /** A time that may be at most F over this divisor. */
    static Result shareOfF(double seconds, double f, double divisor) {
        String share = seconds < f
                ? String.format(Locale.ROOT, "F/%.1f", f / seconds)
                : String.format(Locale.ROOT, "%.2f F", seconds / f);
        return new Result(share, Timing.text(seconds), seconds <= f / divisor, "");
    }

    Result noting(String more, String tables) {
        return new Result(measured, detail + "; " + more, met, tables);
    }
}
