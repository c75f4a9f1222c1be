package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.numerics.filtering.CirProcess;
import java.util.stream.IntStream;

/**
 * Ahlin's displaced CIR model (4.2.2), whose mean is chosen for today's curve.
 *
 * <pre>r = x - γ,   dx = a (b - x) dt + σ √x dW,   R(τ) = (loading(τ) x - intercept(τ)) / τ - γ</pre>
 *
 * <p>The intercept is proportional to b, so b is a linear least-squares fit to the quoted curve. It is held within the
 * rates that history has seen, since with a slow speed a steep curve asks for any mean at all. What the model's own
 * curve still misses is carried as a residual by maturity, so that today's prices are the market's.
 */
public final class ShiftedCir extends SquareRootModel {
    /** Ahlin, table 5. */
    private static final double PAPER_SHIFT = 0.017;

    private static final int LONGEST_FITTED_YEARS = 30;

    public ShiftedCir() {
        super(PAPER_SHIFT);
    }

    @Override
    public String name() {
        return "shifted-cir";
    }

    @Override
    ShortRateEstimate<SquareRootFactor> complete(
            ShortRateEstimate<SquareRootFactor> estimate, RateHistory history, double shift) {
        DatedCurve today = history.today();
        int[] tenors =
                IntStream.rangeClosed(1, Math.max(1, (int) longest(today))).toArray();
        SquareRootFactor unit = withMean(estimate.process(), 1);
        double moment = 0;
        double square = 0;
        for (int tenor : tenors) {
            double slope = -unit.intercept(tenor) / tenor;
            moment += slope * (today.curve().zeroRate(tenor) + shift - unit.startingExposure(tenor) / tenor);
            square += slope * slope;
        }
        double mean =
                Math.max(history.lowestShortRate() + shift, Math.min(highestRate(history) + shift, moment / square));
        SquareRootFactor factor = withMean(estimate.process(), mean);
        double misses = 0;
        for (int tenor : tenors) {
            double model = (factor.startingExposure(tenor) - factor.intercept(tenor)) / tenor - shift;
            double miss = model - today.curve().zeroRate(tenor);
            misses += miss * miss;
        }
        return new ShortRateEstimate<>(
                factor,
                estimate.converged(),
                estimate.statistics().with("curveRmse", Math.sqrt(misses / tenors.length)));
    }

    private static double highestRate(RateHistory history) {
        return history.curves().stream()
                .mapToDouble(day -> Math.max(
                        ShortRateModel.shortRate(day.curve()), day.curve().zeroRate(longest(day))))
                .max()
                .orElseThrow();
    }

    private static double longest(DatedCurve day) {
        return Math.min(day.longestTenor(), LONGEST_FITTED_YEARS);
    }

    private static SquareRootFactor withMean(SquareRootFactor factor, double mean) {
        CirProcess process = factor.process();
        return new SquareRootFactor(new CirProcess(process.speed(), mean, process.volatility()), factor.today());
    }
}
