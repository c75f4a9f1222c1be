package dev.headroom.quant.check;

import org.jspecify.annotations.Nullable;

/**
 * One computed figure beside what it should be.
 *
 * @param group the model or paper that it belongs to
 * @param expected the closed form, or the printed figure
 * @param tolerance the largest distance between the two that passes
 * @param standardError of a Monte Carlo estimate
 * @param note a unit, a source or a reason; may be empty
 */
public record Check(
        String group,
        String name,
        double value,
        double expected,
        double tolerance,
        @Nullable Double standardError,
        boolean passed,
        String note) {
    /** Among some hundred estimates, one falls this far out by chance in fewer than 1% of seeds. */
    private static final double STANDARD_ERRORS = 4;

    /** A figure that is computed without simulation. */
    public static Check of(String group, String name, double value, double expected, double tolerance, String note) {
        return new Check(group, name, value, expected, tolerance, null, Math.abs(value - expected) <= tolerance, note);
    }

    /** A Monte Carlo estimate, which passes within four standard errors. */
    public static Check ofEstimate(
            String group, String name, double value, double expected, double standardError, String note) {
        double tolerance = STANDARD_ERRORS * standardError;
        return new Check(
                group, name, value, expected, tolerance, standardError, Math.abs(value - expected) <= tolerance, note);
    }
}
