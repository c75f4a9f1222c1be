package dev.headroom.quant.backtest;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.models.credit.CreditDynamics;
import dev.headroom.quant.models.credit.CreditModels;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.numerics.Floats;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Reads the changes in some series from one run's scenarios, as a valuation would. For one thread. */
final class SimulatedMoves {
    private final String currency;
    private final double[] rateTenors;
    private final List<ForecastSeries> rates;
    private final Map<CurveName, Rated> rated = new TreeMap<>();
    private final float[] moves = new float[Drivers.PATHS];

    private record Rated(List<ForecastSeries> series, CreditDynamics.SpreadMoves moves) {}

    /** Spreads are left out when the run has no credit model. */
    SimulatedMoves(ModelParameters parameters, Collection<ForecastSeries> wanted) {
        currency = parameters.currency();
        rateTenors = RateModels.dynamics(parameters).tenors();
        rates = of(CurveName.RISK_FREE, wanted);
        CreditModels.dynamics(parameters).ifPresent(credit -> {
            for (CurveName curve : CurveName.RATED) {
                List<ForecastSeries> series = of(curve, wanted);
                if (!series.isEmpty()) {
                    rated.put(
                            curve,
                            new Rated(
                                    series,
                                    credit.spreadMoves(series.stream()
                                            .mapToDouble(ForecastSeries::years)
                                            .toArray())));
                }
            }
        });
    }

    private static List<ForecastSeries> of(CurveName curve, Collection<ForecastSeries> wanted) {
        return wanted.stream().filter(series -> series.curve() == curve).toList();
    }

    /** Hands over each series' changes by path, in an array that is used again. */
    void read(FactorBlock factors, BiConsumer<ForecastSeries, float[]> reader) {
        for (ForecastSeries series : rates) {
            RateDynamics.movesAt(series.years(), rateTenors, factors.rows(FactorId.rates(currency)), moves);
            reader.accept(series, moves);
        }
        rated.forEach((curve, spreads) -> {
            float[][] ratios = new float[spreads.series().size()][Drivers.PATHS];
            spreads.moves().priceRatios(curve.rating(), factors.rows(FactorId.credit(currency)), ratios);
            for (int i = 0; i < ratios.length; i++) {
                float[] ratio = ratios[i];
                for (int path = 0; path < ratio.length; path++) {
                    ratio[path] = Math.max(ratio[path], Math.ulp(1f)) - 1;
                }
                Floats.log1p(ratio, moves);
                Floats.scale((float) (-1 / spreads.series().get(i).years()), moves, moves);
                reader.accept(spreads.series().get(i), moves);
            }
        });
    }
}
