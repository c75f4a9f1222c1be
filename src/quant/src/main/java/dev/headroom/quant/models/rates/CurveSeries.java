package dev.headroom.quant.models.rates;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ForecastSeries;
import dev.headroom.quant.factor.ObservedFactor;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.history.MarketHistory;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The zero rates or spreads of one curve that the backtest observes. */
public final class CurveSeries {
    private static final List<Tenor> USUAL_TENORS =
            IntStream.of(1, 2, 3, 5, 7, 10, 15, 20, 30).mapToObj(Tenor::ofYears).toList();

    private CurveSeries() {}

    /** At each month-end, the usual tenors within the range of that date's quotes; failing those, the quoted ones. */
    public static List<ObservedFactor.History> observed(
            FactorId factor, String group, CurveName name, List<DatedCurve> monthEnds, MarketHistory history) {
        Map<ForecastSeries, SortedMap<LocalDate, Double>> values = new TreeMap<>();
        for (DatedCurve curve : monthEnds) {
            List<Tenor> quoted = history.snapshot(curve.date()).orElseThrow().quotesOf(name).stream()
                    .map(Quote::tenor)
                    .toList();
            List<Tenor> within = USUAL_TENORS.stream()
                    .filter(tenor ->
                            tenor.compareTo(quoted.get(0)) >= 0 && tenor.compareTo(quoted.get(quoted.size() - 1)) <= 0)
                    .toList();
            for (Tenor tenor : within.isEmpty() ? quoted : within) {
                values.computeIfAbsent(new ForecastSeries(factor, group, name, tenor), key -> new TreeMap<>())
                        .put(curve.date(), curve.curve().zeroRate(tenor.years()));
            }
        }
        return monthEnds.isEmpty()
                ? List.of()
                : ObservedFactor.History.of(values, monthEnds.get(0).date());
    }
}
