package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.factor.NamedValues;
import dev.headroom.quant.numerics.Maximiser;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Bounded searches for a short-rate model's parameters. Each starts from a point that the data alone decide. */
final class ParameterSearch {
    /** History cannot tell a slower mean reversion from none, and under none the variance of long rates runs away. */
    static final Range SPEED = new Range(0.01, 0.1, 3);

    private static final int EVALUATIONS_A_PARAMETER = 100;

    /** Makes a misfit of 1% of the typical volatility count like a tenth of a unit of log-likelihood. */
    private static final double MISFIT_WEIGHT = 1000;

    /** A positive parameter's bounds and first guess. It is searched in logarithms. */
    record Range(double lowest, double guess, double highest) {
        /** From a hundredth of a guess to twenty times it. */
        static Range around(double guess) {
            return new Range(guess / 100, guess, 20 * guess);
        }
    }

    /** The log-density of the short rate after some years, from a start. */
    interface Density {
        double log(double from, double to, double years);
    }

    private ParameterSearch() {}

    /** Matches the volatilities of zero rates. */
    static <P extends FactorProcess> ShortRateEstimate<P> volatilities(
            CurveMoves moves, Function<double[], P> process, Range... ranges) {
        double typical = moves.typicalVolatility();
        return leastMisfit(process, candidate -> moves.misfit(candidate) / typical, ranges);
    }

    /** Minimises a misfit that is relative to the size of what is fitted. */
    static <P extends FactorProcess> ShortRateEstimate<P> leastMisfit(
            Function<double[], P> process, ToDoubleFunction<P> misfit, Range... ranges) {
        Maximiser.Result best = maximise(
                values -> {
                    double miss = misfit.applyAsDouble(process.apply(values));
                    return -MISFIT_WEIGHT * miss * miss;
                },
                ranges);
        return new ShortRateEstimate<>(process.apply(exp(best.point())), best.converged(), NamedValues.EMPTY);
    }

    /** Maximises the exact likelihood of the short rate's history: Sivertsen (2.53). */
    static <P extends FactorProcess> ShortRateEstimate<P> likelihood(
            RateHistory history, Function<double[], P> process, Function<double[], Density> density, Range... ranges) {
        Maximiser.Result best = maximise(
                values -> {
                    Density transition = density.apply(values);
                    double sum = 0;
                    for (int step = 0; step < history.steps(); step++) {
                        sum += transition.log(
                                history.shortRate(step), history.shortRate(step + 1), history.years(step));
                    }
                    return sum;
                },
                ranges);
        return new ShortRateEstimate<>(
                process.apply(exp(best.point())),
                best.converged(),
                NamedValues.EMPTY.with("logLikelihood", best.value()));
    }

    private static Maximiser.Result maximise(ToDoubleFunction<double[]> objective, Range... ranges) {
        return Maximiser.maximise(
                point -> objective.applyAsDouble(exp(point)),
                logs(ranges, Range::guess),
                logs(ranges, Range::lowest),
                logs(ranges, Range::highest),
                EVALUATIONS_A_PARAMETER * ranges.length);
    }

    private static double[] logs(Range[] ranges, ToDoubleFunction<Range> part) {
        return Arrays.stream(ranges).mapToDouble(part).map(Math::log).toArray();
    }

    private static double[] exp(double[] point) {
        return Arrays.stream(point).map(Math::exp).toArray();
    }
}
