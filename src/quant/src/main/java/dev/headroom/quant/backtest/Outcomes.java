package dev.headroom.quant.backtest;

import dev.headroom.quant.capital.monitoring.OpenVar;
import dev.headroom.quant.factor.ForecastSeries;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.factor.ObservedFactor;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One series at the last observation of each month, and where it stood one horizon later. */
final class Outcomes {
    /** The history that a series needs before its first forecast. */
    static final int WARM_UP_MONTHS = 36;

    private final ForecastSeries series;
    private final YearMonth firstForecast;
    private final Map<Horizon, NavigableMap<YearMonth, Period>> periods = new EnumMap<>(Horizon.class);

    /** The series on the date of a forecast, and at its horizon. */
    record Period(ForecastSeries series, Horizon horizon, LocalDate date, double current, double realised) {
        double change() {
            return series.change(current, realised);
        }
    }

    Outcomes(ObservedFactor.History history) {
        series = history.series();
        firstForecast = YearMonth.from(history.since()).plusMonths(WARM_UP_MONTHS);
        Map<YearMonth, Map.Entry<LocalDate, Double>> monthEnds = new TreeMap<>();
        history.values().byDate().entrySet().forEach(seen -> monthEnds.put(YearMonth.from(seen.getKey()), seen));
        for (Horizon horizon : Horizon.values()) {
            NavigableMap<YearMonth, Period> own = new TreeMap<>();
            monthEnds.forEach((month, start) -> {
                Map.Entry<LocalDate, Double> end = monthEnds.get(month.plusMonths(horizon.months()));
                if (end != null && (series.isLevel() || isWhole(start.getKey(), end.getKey(), horizon))) {
                    own.put(month, new Period(series, horizon, start.getKey(), start.getValue(), end.getValue()));
                }
            });
            periods.put(horizon, own);
        }
    }

    /** Whether two dates are a horizon apart, which they are not if the second's month has only just begun. */
    static boolean isWhole(LocalDate start, LocalDate end, Horizon horizon) {
        return OpenVar.isTimely(end, start.plusMonths(horizon.months()), 1);
    }

    ForecastSeries series() {
        return series;
    }

    /** The months from which a forecast is made and has an outcome. */
    Stream<YearMonth> starts() {
        return periods.values().stream().flatMap(own -> own.tailMap(firstForecast).keySet().stream());
    }

    Optional<Period> from(YearMonth month, Horizon horizon) {
        return month.isBefore(firstForecast)
                ? Optional.empty()
                : Optional.ofNullable(over(horizon).get(month));
    }

    /** The changes over a horizon that had ended by a month. */
    DoubleStream changesBy(YearMonth month, Horizon horizon) {
        return over(horizon).headMap(month.minusMonths(horizon.months()), true).values().stream()
                .mapToDouble(Period::change);
    }

    private NavigableMap<YearMonth, Period> over(Horizon horizon) {
        return Objects.requireNonNull(periods.get(horizon));
    }
}
