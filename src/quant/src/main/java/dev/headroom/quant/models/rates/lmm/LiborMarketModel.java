package dev.headroom.quant.models.rates.lmm;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.models.rates.RateModel;
import dev.headroom.quant.models.rates.RateProjection;
import dev.headroom.quant.models.rates.RatesSettings;
import java.util.List;

/**
 * The shifted LIBOR market model under the real-world measure (Lopes, 2020, chapter 3).
 *
 * <p>With L(j) = F(j) + α the shifted one-year forward that starts in j years,
 *
 * <pre>
 * d ln L(j) = λ(j) · (θ + Σ[i ≤ j] λ(i) L(i) / (1 + F(i)) − λ(j) / 2) dt + λ(j) · dW      (3.15)
 * λ(j, k) = σ(k) Λ(j, k),    σ(k) θ(k) = a(k) (b(k) − Σ[j] Λ(j, k) ln L(j))               (3.11)
 * </pre>
 *
 * where Λ holds the principal components of monthly changes and θ is the market price of risk.
 */
public final class LiborMarketModel implements RateModel {
    static final String NAME = "lmm";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public ModelFit calibrate(List<DatedCurve> monthEnds, RatesSettings settings) {
        Estimator estimator = switch (settings.estimator()) {
            case ROBUST -> new RobustEstimator();
            case PAPER -> new PaperEstimator();
        };
        return estimator.fit(monthEnds, settings);
    }

    @Override
    public RateDynamics dynamics(ModelFit fit, ZeroCurve curve) {
        return new LmmDynamics(LmmParameters.of(fit.parameters()), curve);
    }

    @Override
    public RateProjection projection(ModelFit fit, ZeroCurve curve, ProjectionGrid grid) {
        return ImpliedLmm.describes(fit.parameters())
                ? new ImpliedLmmProjection(ImpliedLmm.of(fit.parameters()), curve, grid)
                : new LmmProjection(LmmParameters.of(fit.parameters()), curve, grid);
    }
}
