package dev.headroom.quant.factor;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Tenor;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One number that a factor's model forecasts: a curve's continuous zero rate or spread at a tenor, or else a level.
 *
 * @param group the name of the series that are scored together, such as "real rates"
 */
public record ForecastSeries(
        FactorId factor,
        String group,
        @Nullable CurveName curve,
        @Nullable Tenor tenor) implements Comparable<ForecastSeries> {
    private static final Comparator<ForecastSeries> ORDER = Comparator.comparing(ForecastSeries::isLevel)
            .thenComparing(series -> series.factor().currency())
            .thenComparing(ForecastSeries::curve, Comparator.nullsLast(Comparator.<CurveName>naturalOrder()))
            .thenComparing(ForecastSeries::factor)
            .thenComparing(ForecastSeries::tenor, Comparator.nullsLast(Comparator.<Tenor>naturalOrder()));

    public static ForecastSeries ofLevel(FactorId factor, String group) {
        return new ForecastSeries(factor, group, null, null);
    }

    public boolean isLevel() {
        return curve == null;
    }

    /** The tenor of a curve's series. */
    public double years() {
        return Objects.requireNonNull(tenor).years();
    }

    /** A rate changes by a difference, and a level by a ratio less one, as in a scenario. */
    public double change(double from, double to) {
        return isLevel() ? to / from - 1 : to - from;
    }

    /** The value after such a change. */
    public double moved(double from, double change) {
        return isLevel() ? from * (1 + change) : from + change;
    }

    @Override
    public int compareTo(ForecastSeries other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return curve == null ? factor.toString() : factor.currency() + " " + curve + " " + tenor;
    }
}
