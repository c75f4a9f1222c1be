package dev.headroom.quant.backtest;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.revaluation.frozen.FrozenBook;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The benchmark that applies every earlier change over the horizon, overlapping or not, to today's market. */
final class HistoricalSimulation {
    /** As many one-year changes as 36 month-ends give. */
    private static final int FEWEST_CHANGES = 24;

    private final List<Period> periods = new ArrayList<>();

    /** Two month-ends that lie one horizon apart. */
    private record Period(Horizon horizon, MarketMonth start, MarketMonth end) {}

    HistoricalSimulation(MarketHistory history) {
        NavigableMap<YearMonth, MarketMonth> months = MarketMonth.all(history);
        months.forEach((month, start) -> {
            for (Horizon horizon : Horizon.values()) {
                MarketMonth end = months.get(month.plusMonths(horizon.months()));
                if (end != null && Outcomes.isWhole(start.date(), end.date(), horizon)) {
                    periods.add(new Period(horizon, start, end));
                }
            }
        });
    }

    /** The VaR of a book on its own currency's curves. A rating without quotes takes the change in the nearest one's spreads. */
    Optional<Band> loss(FrozenBook book, FrozenBook.Prices today, LocalDate asOf, Horizon horizon) {
        boolean riskFree = book.legs().stream().allMatch(leg -> leg.rating() == Rating.GOV);
        return band(past(asOf, horizon)
                        .filter(period -> riskFree
                                || period.start()
                                        .nearestQuoted(Rating.BBB, period.end())
                                        .isPresent())
                        .mapToDouble(period -> book.loss((rating, years) ->
                                today.discount(rating, years) * Math.exp(-years * yieldChange(period, rating, years)))))
                .map(band -> Band.upTo(band.high()));
    }

    private static double yieldChange(Period period, Rating rating, double years) {
        double change = period.end().riskFree().zeroRate(years)
                - period.start().riskFree().zeroRate(years);
        if (rating == Rating.GOV) {
            return change;
        }
        Rating quoted = period.start().nearestQuoted(rating, period.end()).orElseThrow();
        return change + period.end().spread(quoted, years) - period.start().spread(quoted, years);
    }

    private Stream<Period> past(LocalDate asOf, Horizon horizon) {
        return periods.stream()
                .filter(period ->
                        period.horizon() == horizon && !period.end().date().isAfter(asOf));
    }

    /** The quantiles of some past outcomes, if there are enough. */
    static Optional<Band> band(DoubleStream outcomes) {
        double[] values = outcomes.toArray();
        if (values.length < FEWEST_CHANGES) {
            return Optional.empty();
        }
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(values);
        return Optional.of(new Band(percentile.evaluate(100 * Band.TAIL), percentile.evaluate(100 * (1 - Band.TAIL))));
    }
}
