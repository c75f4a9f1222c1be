package dev.headroom.benchmarks;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ScenarioBlock;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.history.MarketHistory;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.models.rates.RateModel;
import dev.headroom.quant.models.rates.RateModels;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.shortrate.FittedCurve;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors;
import dev.headroom.quant.models.rates.shortrate.RiskNeutralPaths;
import dev.headroom.quant.numerics.RandomStreams;
import dev.headroom.quant.pricing.loans.DefaultableLmm;
import dev.headroom.quant.pricing.loans.ForwardStrip;
import dev.headroom.quant.pricing.loans.Stepping;
import dev.headroom.quant.synthetic.DemoMarket;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Headroom's simulations of rates, on one thread, with their random numbers. */
@State(Scope.Benchmark)
public class RateKernels {
    static final int PATHS = 100_000;
    static final int FORWARDS = 30;
    static final int FACTORS = 3;
    static final int YEARS = 50;
    static final double RATE = 0.03;
    static final double SPEED = 0.05;
    static final double VOLATILITY = 0.01;

    private static final int BLOCKS = ScenarioBlock.count(PATHS);
    private static final ZeroCurve CURVE = ZeroCurve.flat(RATE);

    /** Parhofer's twenty periods, step and paths. */
    private static final double[] LOAN_TIMES =
            IntStream.rangeClosed(0, 20).mapToDouble(i -> i / 2.0).toArray();

    private static final double LOAN_STEP = 0.02;
    private static final int LOAN_BLOCKS = ScenarioBlock.count(25_000);

    private final RateDynamics lmm = calibratedLmm();

    /** The pipeline's own kernel, which also applies the market price of risk and turns forwards into zero rates. */
    @Benchmark
    public void lmm(Blackhole sink) {
        float[][] oneMonth = new float[lmm.tenors().length][Drivers.PATHS];
        float[][] oneYear = new float[lmm.tenors().length][Drivers.PATHS];
        for (int block = 0; block < BLOCKS; block++) {
            lmm.simulate(Drivers.of(1, "rates", block), oneMonth, oneYear);
            sink.consume(oneYear);
        }
    }

    @Benchmark
    public void hullWhite(Blackhole sink) {
        FittedCurve model = new FittedCurve(GaussianFactors.of(SPEED, VOLATILITY), CURVE);
        double[] deflators = new double[Drivers.PATHS];
        for (int block = 0; block < BLOCKS; block++) {
            UniformRandomProvider random = RandomStreams.of(1, "rates", block);
            RiskNeutralPaths paths = new RiskNeutralPaths(model, Drivers.PATHS);
            for (int year = 0; year < YEARS; year++) {
                paths.advance(random);
                paths.deflators(deflators);
                sink.consume(deflators);
            }
        }
    }

    static void riskFreeLmm() {
        simulate(List.of());
    }

    static void defaultableLmm() {
        simulate(List.of(ForwardStrip.ofName(LOAN_TIMES, ZeroCurve.flat(0.02)::discount, loadings())));
    }

    private static void simulate(List<ForwardStrip> names) {
        ForwardStrip rates = ForwardStrip.ofRates(LOAN_TIMES, CURVE::discount, rate -> 0, loadings());
        DefaultableLmm model = new DefaultableLmm(LOAN_TIMES, rates, names, Stepping.LOG_SPREAD, LOAN_STEP);
        for (int block = 0; block < LOAN_BLOCKS; block++) {
            model.start(1, block).advanceTo(LOAN_TIMES.length - 1);
        }
    }

    private static double[][] loadings() {
        double[][] loadings = new double[LOAN_TIMES.length - 1][];
        Arrays.setAll(loadings, period -> new double[] {0.2, 0.01 * period - 0.1});
        return loadings;
    }

    private static RateDynamics calibratedLmm() {
        MarketHistory history = MarketHistory.of(DemoMarket.snapshots(), CurveSettings.DEFAULTS);
        RateModel model = RateModels.named("lmm");
        ModelFit fit = model.calibrate(history.monthEndCurves(history.latestDate()), RatesSettings.DEFAULTS);
        if (fit.parameters().vector("volatilities").length != FACTORS
                || fit.parameters().vector("component1").length != FORWARDS) {
            throw new IllegalStateException("The calibrated model is not of the size that finmath-lib is given");
        }
        return model.dynamics(fit, CURVE);
    }
}
