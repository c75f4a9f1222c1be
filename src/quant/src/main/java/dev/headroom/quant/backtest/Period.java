package dev.headroom.quant.backtest;

import dev.headroom.quant.capital.monitoring.OpenVar;
import dev.headroom.quant.factor.Horizon;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;

/** Two month-ends that lie one horizon apart. */
record Period(Horizon horizon, MarketMonth start, MarketMonth end) {
    /** The period from a month, unless its end is missing, or is in a month that has only just begun. */
    static Optional<Period> from(MarketMonth start, Horizon horizon, Map<YearMonth, MarketMonth> months) {
        return Optional.ofNullable(months.get(YearMonth.from(start.date()).plusMonths(horizon.months())))
                .filter(end -> OpenVar.isTimely(end.date(), start.date().plusMonths(horizon.months()), 1))
                .map(end -> new Period(horizon, start, end));
    }

    /** How far a series moved, if both ends show it. */
    Optional<Double> change(ForecastSeries series) {
        Double before = start.observed().get(series);
        Double after = end.observed().get(series);
        return before == null || after == null ? Optional.empty() : Optional.of(after - before);
    }
}
