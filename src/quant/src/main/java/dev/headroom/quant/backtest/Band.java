package dev.headroom.quant.backtest;

import dev.headroom.quant.factor.ForecastSeries;

/** A forecast's 0.5% and 99.5% quantiles. A loss has only the second, and minus infinity for the first. */
public record Band(double low, double high) {
    /** The probability beyond each end. */
    public static final double TAIL = 0.005;

    static Band upTo(double high) {
        return new Band(Double.NEGATIVE_INFINITY, high);
    }

    /** The band of a series' value, given this one of its change. */
    Band around(ForecastSeries series, double current) {
        return new Band(series.moved(current, low), series.moved(current, high));
    }

    public boolean isBreachedBy(double outcome) {
        return outcome > high || outcome < low;
    }

    /** The sum of the quantiles' pinball losses, whose expectation only the true quantiles make smallest. */
    double pinball(double outcome) {
        double upper = TAIL * (high - outcome) + Math.max(outcome - high, 0);
        return Double.isInfinite(low) ? upper : upper + TAIL * (outcome - low) + Math.max(low - outcome, 0);
    }
}
