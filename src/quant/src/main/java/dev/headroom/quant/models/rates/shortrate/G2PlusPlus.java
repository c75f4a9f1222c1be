package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RatesSettings;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors.Factor;
import dev.headroom.quant.models.rates.shortrate.ParameterSearch.Range;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The two-factor Gaussian model (Sivertsen, 3.2.1). The first factor is the slower.
 *
 * <pre>r = x + y + φ(t),   dx = -a x dt + σ dW₁,   dy = -b y dt + η dW₂,   dW₁ dW₂ = ρ dt</pre>
 *
 * <p>The paper's estimator matches the volatilities of zero rates (3.68), which say little of a second factor. The
 * robust one matches their whole covariance matrix S. With the zero rates' loadings L, the factors' covariance that
 * brings L C Lᵀ closest to S is C = L⁺ S L⁺ᵀ, so only the two speeds are searched for.
 */
public final class G2PlusPlus implements ShortRateModel {
    private static final Range SLOW_SPEED = new Range(ParameterSearch.SPEED.lowest(), 0.04, 0.5);

    /** By how much b exceeds a. As they meet, σ and η grow without bound and cancel. */
    private static final Range SPEED_GAP = new Range(0.05, 0.3, 1);

    /** (1 + ρ) / (1 - ρ), for a correlation within ±0.999. */
    private static final Range CORRELATION_ODDS = new Range(5e-4, 0.5, 2e3);

    @Override
    public String name() {
        return "g2++";
    }

    @Override
    public ModelFit calibrate(List<DatedCurve> monthEnds, RatesSettings settings) {
        CurveMoves moves = CurveMoves.of(new RateHistory(monthEnds, settings));
        boolean paper = settings.estimator() == RatesSettings.Estimator.PAPER;
        return (paper ? matchVolatilities(moves) : matchCovariances(moves)).toFit(name(), moves);
    }

    @Override
    public FactorProcess process(ModelFit fit) {
        return GaussianFactors.from(fit.parameters());
    }

    @Override
    public FactorProcess matching(CurveMoves moves, ZeroCurve curve) {
        return matchCovariances(moves).process();
    }

    private static ShortRateEstimate<GaussianFactors> matchVolatilities(CurveMoves moves) {
        Range volatility = Range.around(moves.typicalVolatility());
        return ParameterSearch.volatilities(
                moves,
                values -> GaussianFactors.of(
                        new Factor(values[0], values[2]),
                        new Factor(values[0] + values[1], values[3]),
                        (values[4] - 1) / (values[4] + 1)),
                SLOW_SPEED,
                SPEED_GAP,
                volatility,
                volatility,
                CORRELATION_ODDS);
    }

    private static ShortRateEstimate<GaussianFactors> matchCovariances(CurveMoves moves) {
        RealMatrix observed = moves.covariance();
        double[] tenors = moves.tenors();
        return ParameterSearch.leastMisfit(
                values -> project(observed, tenors, values[0], values[0] + values[1]),
                factors -> implied(factors, tenors).subtract(observed).getFrobeniusNorm() / observed.getFrobeniusNorm(),
                SLOW_SPEED,
                SPEED_GAP);
    }

    private static GaussianFactors project(RealMatrix observed, double[] tenors, double slow, double fast) {
        RealMatrix inverse =
                new QRDecomposition(loadings(tenors, slow, fast)).getSolver().getInverse();
        RealMatrix covariance = inverse.multiply(observed).multiply(inverse.transpose());
        // Rounding can leave the variance of an idle factor just below zero.
        double first = Math.sqrt(Math.max(covariance.getEntry(0, 0), 0));
        double second = Math.sqrt(Math.max(covariance.getEntry(1, 1), 0));
        double correlation = first * second > 0 ? covariance.getEntry(0, 1) / (first * second) : 0;
        return GaussianFactors.of(
                new Factor(slow, first), new Factor(fast, second), Math.max(-1, Math.min(1, correlation)));
    }

    private static RealMatrix implied(GaussianFactors factors, double[] tenors) {
        RealMatrix loadings = loadings(tenors, factors.speed(0), factors.speed(1));
        RealMatrix covariance = MatrixUtils.createRealMatrix(new double[][] {
            {factors.covariance(0, 0), factors.covariance(0, 1)}, {factors.covariance(1, 0), factors.covariance(1, 1)}
        });
        return loadings.multiply(covariance).multiply(loadings.transpose());
    }

    /** By tenor and factor: Sivertsen (3.59) and (3.60). */
    private static RealMatrix loadings(double[] tenors, double slow, double fast) {
        RealMatrix loadings = MatrixUtils.createRealMatrix(tenors.length, 2);
        for (int k = 0; k < tenors.length; k++) {
            loadings.setEntry(k, 0, GaussianFactors.annuity(slow, tenors[k]) / tenors[k]);
            loadings.setEntry(k, 1, GaussianFactors.annuity(fast, tenors[k]) / tenors[k]);
        }
        return loadings;
    }
}
