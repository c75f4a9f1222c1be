package dev.headroom.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.headroom.quant.market.VolatilityQuote;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.models.rates.implied.SwaptionMarket;
import dev.headroom.quant.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.finmath.exception.CalculationException;
import net.finmath.marketdata.model.curves.DiscountCurveFromForwardCurve;
import net.finmath.marketdata.model.curves.ForwardCurve;
import net.finmath.marketdata.model.curves.ForwardCurveInterpolation;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.RandomVariableFromArrayFactory;
import net.finmath.montecarlo.interestrate.CalibrationProduct;
import net.finmath.montecarlo.interestrate.models.LIBORMarketModelFromCovarianceModel;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORCorrelationModelExponentialDecay;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORCovarianceModelFromVolatilityAndCorrelation;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORVolatilityModelPiecewiseConstant;
import net.finmath.montecarlo.interestrate.products.SwaptionGeneralizedAnalyticApproximation;
import net.finmath.time.TimeDiscretization;
import net.finmath.time.TimeDiscretizationFromArray;

/**
 * The fits to one surface of swaptions, by Headroom and by finmath-lib.
 *
 * <p>The peer fits a normal LIBOR market model with one-year forwards, two factors and a piecewise constant volatility.
 * It prices by its analytic approximation, which is much faster than its simulation.
 */
final class SwaptionFits {
    private static final int YEARS = 60;
    private static final double[] VOLATILITY_GRID = {0, 1, 2, 5, 10, 20, 30, 40};

    /** The CPU seconds of the fastest of some fits, and the root-mean-square error in basis points. */
    private record Fitted(double cpu, double rmseBp) {
        static Fitted of(int turns, DoubleSupplier fit) {
            double fastest = Double.POSITIVE_INFINITY;
            double rmseBp = Double.NaN;
            for (int turn = 0; turn < turns; turn++) {
                double started = Timing.processCpu();
                rmseBp = fit.getAsDouble();
                fastest = Math.min(fastest, Timing.processCpu() - started);
            }
            return new Fitted(fastest, rmseBp);
        }

        String row(String name) {
            return String.format(Locale.ROOT, "| %s | %s | %.2f |%n", name, Timing.text(cpu), rmseBp);
        }
    }

    private SwaptionFits() {}

    static Result measure(Stopwatch watch) {
        MarketHistory history = MarketHistory.of(Workloads.swaptions(), CurveSettings.DEFAULTS);
        SwaptionMarket market = SwaptionMarket.of(history, history.latestDate(), Settings.DEFAULTS)
                .orElseThrow();
        Function<String, Fitted> own = model -> Fitted.of(
                watch.isQuick() ? 1 : 10,
                () -> market.fit(RateModels.named(model)).rmseBp());
        Fitted lmm = own.apply("lmm");
        String others = own.apply("g2++").row("G2++") + own.apply("hull-white").row("Hull-White");
        Fitted peer = Fitted.of(watch.isQuick() ? 1 : 3, () -> finmath(market, watch.isQuick() ? 1 : 20));
        return Result.ratio(lmm.cpu(), peer.cpu(), 1)
                .noting(
                        market.quotes().size() + " swaptions",
                        "\n| Fit to swaptions | CPU time | Error, bp |\n|---|---|---|\n" + peer.row("finmath-lib's LMM")
                                + lmm.row("LMM") + others);
    }

    private static double finmath(SwaptionMarket market, int iterations) {
        ZeroCurve curve = market.riskFree().curve();
        TimeDiscretization years = new TimeDiscretizationFromArray(0, YEARS, 1.0);
        double[] starts = years.getAsDoubleArray();
        ForwardCurve forwards = ForwardCurveInterpolation.createForwardCurveFromForwards(
                "forwards",
                starts,
                Arrays.stream(starts)
                        .map(start -> curve.forwardRate(start, start + 1))
                        .toArray(),
                1);
        TimeDiscretization grid = new TimeDiscretizationFromArray(VOLATILITY_GRID);
        var covariance = new LIBORCovarianceModelFromVolatilityAndCorrelation(
                years,
                years,
                new LIBORVolatilityModelPiecewiseConstant(years, years, grid, grid, 0.005),
                new LIBORCorrelationModelExponentialDecay(years, years, 2, 0.02, false));
        List<SwaptionGeneralizedAnalyticApproximation> swaptions =
                market.quotes().stream().map(quote -> swaption(quote, curve)).toList();
        CalibrationProduct[] targets = new CalibrationProduct[swaptions.size()];
        Arrays.setAll(
                targets,
                i -> new CalibrationProduct(
                        swaptions.get(i), market.quotes().get(i).decimal(), 1));
        Map<String, Object> search = Map.of(
                "accuracy",
                1e-7,
                "maxIterations",
                iterations,
                "parameterStep",
                1e-6,
                "brownianMotion",
                new BrownianMotionFromMersenneRandomNumbers(years, 2, 1, 1));
        try {
            var model = LIBORMarketModelFromCovarianceModel.of(
                    years,
                    null,
                    forwards,
                    new DiscountCurveFromForwardCurve(forwards),
                    new RandomVariableFromArrayFactory(),
                    covariance,
                    targets,
                    Map.of("measure", "SPOT", "stateSpace", "NORMAL", "calibrationParameters", search));
            double squares = 0;
            for (int i = 0; i < targets.length; i++) {
                squares += Math.pow(
                        1e4 * swaptions.get(i).getValues(0, years, model).getAverage()
                                - market.quotes().get(i).vol(),
                        2);
            }
            return Math.sqrt(squares / targets.length);
        } catch (CalculationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static SwaptionGeneralizedAnalyticApproximation swaption(VolatilityQuote quote, ZeroCurve curve) {
        double[] dates = IntStream.rangeClosed(
                        0, (int) requireNonNull(quote.tenor()).years())
                .mapToDouble(year -> quote.expiry().years() + year)
                .toArray();
        double strike = (curve.discount(dates[0]) - curve.discount(dates[dates.length - 1]))
                / Arrays.stream(dates).skip(1).map(curve::discount).sum();
        return new SwaptionGeneralizedAnalyticApproximation(
                strike,
                dates,
                SwaptionGeneralizedAnalyticApproximation.ValueUnit.VOLATILITY,
                SwaptionGeneralizedAnalyticApproximation.StateSpace.NORMAL);
    }
}
