package dev.headroom.quant.models.credit;

import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ForecastSeries;
import dev.headroom.quant.factor.ObservedFactor;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedSpreads;
import dev.headroom.quant.market.curve.Spread;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.numerics.Floats;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The quoted spreads by rating and tenor, as the backtest observes them and reads their changes from scenarios. */
public final class RatingSeries implements FactorDynamics.SeriesReader {
    private final List<ForecastSeries> series;
    private final List<Rated> ratings = new ArrayList<>();

    /** One rating's series, which are those from one index to before another. */
    private record Rated(Rating rating, int from, int to, CreditDynamics.SpreadMoves moves) {}

    RatingSeries(CreditDynamics credit, List<ForecastSeries> series) {
        this.series = series;
        int from = 0;
        for (int to = 1; to <= series.size(); to++) {
            CurveName curve = Objects.requireNonNull(series.get(from).curve());
            if (to == series.size() || series.get(to).curve() != curve) {
                double[] tenors = series.subList(from, to).stream()
                        .mapToDouble(ForecastSeries::years)
                        .toArray();
                ratings.add(new Rated(curve.rating(), from, to, credit.spreadMoves(tenors)));
                from = to;
            }
        }
    }

    /** Every spread on the dates on which it was quoted. They are forecast from when the market's first figure is. */
    public static List<ObservedFactor.History> observed(MarketHistory history) {
        FactorId factor = FactorId.credit(history.currency());
        Map<ForecastSeries, SortedMap<LocalDate, Double>> values = new TreeMap<>();
        for (DatedSpreads day : history.spreads(history.latestDate())) {
            List<Quote> quotes = history.snapshot(day.date()).orElseThrow().quotes();
            for (Spread spread : day.spreads()) {
                quotes.stream()
                        .filter(quote -> quote.curve().rating() == spread.rating()
                                && quote.tenor().years() == spread.tenor())
                        .forEach(quote -> values.computeIfAbsent(
                                        new ForecastSeries(factor, "spreads", quote.curve(), quote.tenor()),
                                        key -> new TreeMap<>())
                                .put(day.date(), spread.spread()));
            }
        }
        return history.dates().stream()
                .filter(date -> history.day(date).isPresent())
                .findFirst()
                .map(since -> ObservedFactor.History.of(values, since))
                .orElse(List.of());
    }

    @Override
    public void read(float[][] rows, float[][] changes) {
        for (Rated rated : ratings) {
            float[][] ratios = new float[rated.to() - rated.from()][changes[0].length];
            rated.moves().priceRatios(rated.rating(), rows, ratios);
            for (int i = rated.from(); i < rated.to(); i++) {
                float[] ratio = ratios[i - rated.from()];
                for (int path = 0; path < ratio.length; path++) {
                    ratio[path] = Math.max(ratio[path], Math.ulp(1f)) - 1;
                }
                Floats.log1p(ratio, changes[i]);
                Floats.scale((float) (-1 / series.get(i).years()), changes[i], changes[i]);
            }
        }
    }
}
