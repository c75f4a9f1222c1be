package dev.headroom.quant.models.rates.implied;

import dev.headroom.quant.models.rates.shortrate.GaussianFactors;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors.Factor;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Fits the constant parameters of Hull-White and G2++. */
final class ShortRateSearch {
    /** Options often ask for no mean reversion, or less than none. The model's formulas need some. */
    private static final Range SPEED = new Range(1e-4, 2);

    /** By how much the second speed exceeds the first. As they meet, the volatilities grow without bound and cancel. */
    private static final Range SPEED_GAP = new Range(0.02, 5);

    private static final Range VOLATILITY = new Range(1e-7, 0.2);

    /** A pull towards the start, in basis points, which settles only what too few quotes leave open. */
    private static final double PULL_BP = 0.02;

    /** A positive parameter's bounds, between whose logarithms a coordinate moves along a logistic curve. */
    private record Range(double lowest, double highest) {
        double value(double coordinate) {
            return lowest * Math.pow(highest / lowest, 1 / (1 + Math.exp(-coordinate)));
        }

        double coordinate(double value) {
            double inside = Math.min(Math.max(value, 2 * lowest), highest / 2);
            return Math.log(Math.log(inside / lowest) / Math.log(highest / inside));
        }
    }

    private ShortRateSearch() {}

    static Solution hullWhite(List<AtmSwaption> swaptions) {
        double[] start = {SPEED.coordinate(0.03), VOLATILITY.coordinate(Search.typicalVolatility(swaptions))};
        return best(
                swaptions,
                point -> GaussianFactors.of(SPEED.value(point[0]), VOLATILITY.value(point[1])),
                List.of(start));
    }

    /** Starts once from factors that offset each other, which gives a hump, and once from factors that add up. */
    static Solution g2(List<AtmSwaption> swaptions) {
        double volatility = VOLATILITY.coordinate(Search.typicalVolatility(swaptions));
        return best(
                swaptions,
                point -> GaussianFactors.of(
                        new Factor(SPEED.value(point[0]), VOLATILITY.value(point[2])),
                        new Factor(SPEED.value(point[0]) + SPEED_GAP.value(point[1]), VOLATILITY.value(point[3])),
                        Math.sin(point[4])),
                List.of(
                        new double[] {SPEED.coordinate(0.03), SPEED_GAP.coordinate(0.3), volatility, volatility, -1},
                        new double[] {SPEED.coordinate(0.01), SPEED_GAP.coordinate(1), volatility, volatility, 0}));
    }

    private static Solution best(
            List<AtmSwaption> swaptions, Function<double[], GaussianFactors> model, List<double[]> starts) {
        Search.Result best = starts.stream()
                .map(start -> Search.minimise(
                        swaptions,
                        model.andThen(BondLoadings::of),
                        point -> IntStream.range(0, point.length)
                                .mapToDouble(i -> PULL_BP * (point[i] - starts.get(0)[i]))
                                .toArray(),
                        start))
                .min(Comparator.comparingDouble(Search.Result::squares))
                .orElseThrow();
        GaussianFactors factors = model.apply(best.point());
        return new Solution(factors.parameters(), BondLoadings.of(factors), best.converged());
    }
}
