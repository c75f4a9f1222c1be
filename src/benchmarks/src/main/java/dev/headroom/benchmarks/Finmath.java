package dev.headroom.benchmarks;

import java.util.Arrays;
import java.util.Map;
import net.finmath.exception.CalculationException;
import net.finmath.marketdata.model.curves.DiscountCurveFromForwardCurve;
import net.finmath.marketdata.model.curves.ForwardCurve;
import net.finmath.marketdata.model.curves.ForwardCurveInterpolation;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.RandomVariableFromArrayFactory;
import net.finmath.montecarlo.interestrate.models.HullWhiteModel;
import net.finmath.montecarlo.interestrate.models.LIBORMarketModelFromCovarianceModel;
import net.finmath.montecarlo.interestrate.models.covariance.DisplacedLocalVolatilityModel;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORCorrelationModelExponentialDecay;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORCovarianceModelFromVolatilityAndCorrelation;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORVolatilityModelFromGivenMatrix;
import net.finmath.montecarlo.interestrate.models.covariance.ShortRateVolatilityModelAsGiven;
import net.finmath.montecarlo.process.EulerSchemeFromProcessModel;
import net.finmath.time.TimeDiscretization;
import net.finmath.time.TimeDiscretizationFromArray;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.infra.Blackhole;

/** The peer, at its default threading. */
@Fork(jvmArgsAppend = {"-Xms2g", "-Xmx2g"})
public class Finmath {
    private static final int SEED = 1;

    /** F. The period that starts today is fixed, so 31 periods make 30 moving forwards. */
    @Benchmark
    public void lmm(Blackhole sink) throws CalculationException {
        TimeDiscretization months = new TimeDiscretizationFromArray(0, 12, 1.0 / 12);
        TimeDiscretization periods = new TimeDiscretizationFromArray(0, RateKernels.FORWARDS + 1, 1.0);
        double[][] volatilities = new double[12][RateKernels.FORWARDS + 1];
        for (double[] month : volatilities) {
            Arrays.fill(month, 1, month.length, 0.1);
        }
        var covariance = new LIBORCovarianceModelFromVolatilityAndCorrelation(
                months,
                periods,
                new LIBORVolatilityModelFromGivenMatrix(months, periods, volatilities),
                new LIBORCorrelationModelExponentialDecay(months, periods, RateKernels.FACTORS, 0.1));
        var model = new LIBORMarketModelFromCovarianceModel(
                periods,
                null,
                curve(),
                null,
                new RandomVariableFromArrayFactory(),
                new DisplacedLocalVolatilityModel(covariance, 0.05, false),
                Map.of("measure", "SPOT", "stateSpace", "NORMAL"));
        var process = new EulerSchemeFromProcessModel(
                model,
                new BrownianMotionFromMersenneRandomNumbers(months, RateKernels.FACTORS, RateKernels.PATHS, SEED),
                EulerSchemeFromProcessModel.Scheme.PREDICTOR_CORRECTOR);
        for (int forward = 1; forward <= RateKernels.FORWARDS; forward++) {
            sink.consume(process.getProcessValue(12, forward));
        }
    }

    @Benchmark
    public void hullWhite(Blackhole sink) throws CalculationException {
        TimeDiscretization years = new TimeDiscretizationFromArray(0, RateKernels.YEARS, 1.0);
        ForwardCurve curve = curve();
        var model = new HullWhiteModel(
                years,
                null,
                curve,
                new DiscountCurveFromForwardCurve(curve),
                new ShortRateVolatilityModelAsGiven(
                        new TimeDiscretizationFromArray(0.0),
                        new double[] {RateKernels.VOLATILITY},
                        new double[] {RateKernels.SPEED}),
                Map.of());
        var process = new EulerSchemeFromProcessModel(
                model,
                new BrownianMotionFromMersenneRandomNumbers(years, 2, RateKernels.PATHS, SEED),
                EulerSchemeFromProcessModel.Scheme.EULER);
        for (int year = 1; year <= RateKernels.YEARS; year++) {
            sink.consume(model.getNumeraire(process, year));
        }
    }

    private static ForwardCurve curve() {
        return ForwardCurveInterpolation.createForwardCurveFromForwards(
                "forwards", new double[] {0, 60}, new double[] {RateKernels.RATE, RateKernels.RATE}, 1);
    }
}
