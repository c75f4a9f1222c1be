package dev.headroom.quant.backtest;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.revaluation.frozen.FrozenBook;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The benchmark that applies every earlier change over the horizon, overlapping or not, to today's market. */
final class HistoricalSimulation {
    /** As many one-year changes as 36 month-ends give. */
    private static final int FEWEST_CHANGES = 24;

    private final List<Period> periods = new ArrayList<>();

    HistoricalSimulation(NavigableMap<YearMonth, MarketMonth> months) {
        for (MarketMonth month : months.values()) {
            for (Horizon horizon : Horizon.values()) {
                Period.from(month, horizon, months).ifPresent(periods::add);
            }
        }
    }

    /** The band of a series' change. */
    Optional<Band> change(ForecastSeries series, LocalDate asOf, Horizon horizon) {
        return band(past(asOf, horizon).flatMap(period -> period.change(series).stream()));
    }

    /** The VaR of a book. A rating without quotes takes the change in the nearest one's spreads. */
    Optional<Band> loss(FrozenBook book, FrozenBook.Prices today, LocalDate asOf, Horizon horizon) {
        boolean riskFree = book.legs().stream().allMatch(leg -> leg.rating() == Rating.GOV);
        return band(past(asOf, horizon)
                        .filter(period -> riskFree
                                || period.start()
                                        .nearestQuoted(Rating.BBB, period.end())
                                        .isPresent())
                        .map(period -> book.loss((rating, years) ->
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

    private static Optional<Band> band(Stream<Double> outcomes) {
        double[] values = outcomes.mapToDouble(Double::doubleValue).toArray();
        if (values.length < FEWEST_CHANGES) {
            return Optional.empty();
        }
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(values);
        return Optional.of(new Band(percentile.evaluate(100 * Band.TAIL), percentile.evaluate(100 * (1 - Band.TAIL))));
    }
}
