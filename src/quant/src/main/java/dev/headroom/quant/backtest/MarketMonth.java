package dev.headroom.quant.backtest;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What a market showed last in one month.
 *
 * @param date of its last snapshot
 * @param observed the spreads that were quoted, and the usual zero rates within the range of the quotes
 */
record MarketMonth(
        LocalDate date,
        ZeroCurve riskFree,
        Map<Rating, ZeroCurve> spreads,
        NavigableMap<ForecastSeries, Double> observed) {
    private static final List<Tenor> USUAL_TENORS =
            IntStream.of(1, 2, 3, 5, 7, 10, 15, 20, 30).mapToObj(Tenor::ofYears).toList();

    /** Every month that has a risk-free curve. */
    static NavigableMap<YearMonth, MarketMonth> all(MarketHistory history) {
        NavigableMap<YearMonth, MarketMonth> months = new TreeMap<>();
        for (DatedCurve curve : history.monthEndCurves(history.latestDate())) {
            YearMonth month = YearMonth.from(curve.date());
            LocalDate last = Objects.requireNonNull(history.dates().floor(month.atEndOfMonth()));
            months.put(month, new MarketMonth(last, curve.curve(), new EnumMap<>(Rating.class), rates(history, curve)));
        }
        for (DatedSpreads quoted : history.spreads(history.latestDate())) {
            MarketMonth month = months.get(YearMonth.from(quoted.date()));
            if (month != null) {
                month.observe(
                        quoted.spreads(),
                        history.snapshot(quoted.date()).orElseThrow().quotes());
            }
        }
        return months;
    }

    private static NavigableMap<ForecastSeries, Double> rates(MarketHistory history, DatedCurve curve) {
        List<Tenor> quoted = history.snapshot(curve.date()).orElseThrow().quotesOf(CurveName.RISK_FREE).stream()
                .map(Quote::tenor)
                .sorted()
                .toList();
        List<Tenor> within = USUAL_TENORS.stream()
                .filter(tenor ->
                        tenor.compareTo(quoted.get(0)) >= 0 && tenor.compareTo(quoted.get(quoted.size() - 1)) <= 0)
                .toList();
        NavigableMap<ForecastSeries, Double> rates = new TreeMap<>();
        for (Tenor tenor : within.isEmpty() ? quoted : within) {
            rates.put(
                    new ForecastSeries(CurveName.RISK_FREE, tenor),
                    curve.curve().zeroRate(tenor.years()));
        }
        return rates;
    }

    private void observe(List<Spread> day, List<Quote> quotes) {
        for (CurveName name : CurveName.RATED) {
            List<Double> tenors = new ArrayList<>();
            List<Double> levels = new ArrayList<>();
            for (Spread spread : day) {
                if (spread.rating() == name.rating()) {
                    tenors.add(spread.tenor());
                    levels.add(spread.spread());
                    quotes.stream()
                            .filter(quote ->
                                    quote.curve() == name && quote.tenor().years() == spread.tenor())
                            .forEach(quote -> observed.put(new ForecastSeries(name, quote.tenor()), spread.spread()));
                }
            }
            if (!tenors.isEmpty()) {
                spreads.put(name.rating(), new ZeroCurve(tenors, levels));
            }
        }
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
