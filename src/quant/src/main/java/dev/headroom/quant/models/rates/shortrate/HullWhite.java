package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.shortrate.ParameterSearch.Range;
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

    private static ShortRateEstimate<GaussianFactors> match(CurveMoves moves) {
        return ParameterSearch.volatilities(
                moves, HullWhite::factor, ParameterSearch.SPEED, Range.around(moves.typicalVolatility()));
    }

    private static ShortRateEstimate<GaussianFactors> mostLikely(RateHistory history, CurveMoves moves) {
        double floor = history.meanShortRate() - MEAN_OFFSET;
        return ParameterSearch.likelihood(
                history,
                HullWhite::factor,
                values -> vasicek(values[0], values[1], floor + values[2]),
                ParameterSearch.SPEED,
                Range.around(moves.typicalVolatility()),
                new Range(MEAN_OFFSET / 10, MEAN_OFFSET, 3 * MEAN_OFFSET));
    }

    private static GaussianFactors factor(double[] values) {
        return GaussianFactors.of(values[0], values[1]);
    }

    private static ParameterSearch.Density vasicek(double speed, double volatility, double mean) {
        return (from, to, years) -> {
            double variance = volatility * volatility * GaussianFactors.annuity(2 * speed, years);
            double surprise = to - mean - (from - mean) * Math.exp(-speed * years);
            return -(surprise * surprise / variance + Math.log(2 * Math.PI * variance)) / 2;
        };
    }
}
