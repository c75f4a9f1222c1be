package dev.headroom.quant.backtest;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The risk-free curve and the ratings' spreads that a market showed last in one month.
 *
 * @param date of that curve
 */
record MarketMonth(LocalDate date, ZeroCurve riskFree, Map<Rating, ZeroCurve> spreads) {
    /** Every month that has a risk-free curve. */
    static NavigableMap<YearMonth, MarketMonth> all(MarketHistory history) {
        NavigableMap<YearMonth, MarketMonth> months = new TreeMap<>();
        for (DatedCurve curve : history.monthEndCurves(history.latestDate())) {
            months.put(
                    YearMonth.from(curve.date()),
                    new MarketMonth(curve.date(), curve.curve(), new EnumMap<>(Rating.class)));
        }
        for (DatedSpreads quoted : history.spreads(history.latestDate())) {
            MarketMonth month = months.get(YearMonth.from(quoted.date()));
            if (month != null) {
                quoted.spreads().stream()
                        .collect(Collectors.groupingBy(Spread::rating))
                        .forEach((rating, own) -> month.spreads.put(
                                rating,
                                new ZeroCurve(
                                        own.stream().map(Spread::tenor).toList(),
                                        own.stream().map(Spread::spread).toList())));
            }
        }
        return months;
    }

    /** The rating nearest to this one whose spreads both months show. */
    Optional<Rating> nearestQuoted(Rating rating, MarketMonth other) {
        return spreads.keySet().stream()
                .filter(other.spreads::containsKey)
                .min(Comparator.comparingInt(quoted -> Math.abs(quoted.index() - rating.index())));
    }

    double spread(Rating quoted, double years) {
        return Objects.requireNonNull(spreads.get(quoted)).zeroRate(years);
    }
}
