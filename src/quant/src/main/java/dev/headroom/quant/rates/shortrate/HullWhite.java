package dev.headroom.quant.rates.shortrate;

import dev.headroom.quant.curve.DatedCurve;
import dev.headroom.quant.curve.ZeroCurve;
import dev.headroom.quant.model.ModelFit;
import dev.headroom.quant.rates.RatesSettings;
import dev.headroom.quant.rates.shortrate.Search.Range;
import java.util.List;

/**
 * The Hull-White model (Sivertsen, 3.1.2).
 *
 * <pre>r = x + φ(t),   dx = -a x dt + σ dW</pre>
 *
 * <p>The robust estimator matches the volatilities of zero rates (3.23). The paper's is the Vasicek likelihood of the
 * short rate (3.24), whose mean level is then replaced by φ.
 */
public final class HullWhite implements ShortRateModel {
    /** The Vasicek mean is searched in logarithms above this distance below the historical mean. */
    private static final double MEAN_OFFSET = 0.05;

    @Override
    public String name() {
        return "hull-white";
    }

    @Override
    public ModelFit calibrate(List<DatedCurve> monthEnds, RatesSettings settings) {
        RateHistory history = new RateHistory(monthEnds, settings);
        CurveMoves moves = CurveMoves.of(history);
        boolean paper = settings.estimator() == RatesSettings.Estimator.PAPER;
        return (paper ? mostLikely(history, moves) : match(moves)).toFit(name(), moves);
    }

    @Override
    public FactorProcess process(ModelFit fit) {
        return GaussianFactors.from(fit.parameters());
    }

    @Override
    public FactorProcess matching(CurveMoves moves, ZeroCurve curve) {
        return match(moves).process();
    }

    private static Estimate<GaussianFactors> match(CurveMoves moves) {
        return Search.volatilities(moves, HullWhite::factor, Search.SPEED, Range.around(moves.typicalVolatility()));
    }

    private static Estimate<GaussianFactors> mostLikely(RateHistory history, CurveMoves moves) {
        double floor = history.meanShortRate() - MEAN_OFFSET;
        return Search.likelihood(
                history,
                HullWhite::factor,
                values -> vasicek(values[0], values[1], floor + values[2]),
                Search.SPEED,
                Range.around(moves.typicalVolatility()),
                new Range(MEAN_OFFSET / 10, MEAN_OFFSET, 3 * MEAN_OFFSET));
    }

    private static GaussianFactors factor(double[] values) {
        return GaussianFactors.of(values[0], values[1]);
    }

    private static Search.Density vasicek(double speed, double volatility, double mean) {
        return (from, to, years) -> {
            double variance = volatility * volatility * GaussianFactors.annuity(2 * speed, years);
            double surprise = to - mean - (from - mean) * Math.exp(-speed * years);
            return -(surprise * surprise / variance + Math.log(2 * Math.PI * variance)) / 2;
        };
    }
}
