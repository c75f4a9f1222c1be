package dev.headroom.quant.models.rates.shortrate;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.models.rates.RateDynamics;
import dev.headroom.quant.models.rates.RateModel;
import dev.headroom.quant.models.rates.RateProjection;

/** A rate model in which the short rate is a {@link FactorProcess} plus a function of time. */
public interface ShortRateModel extends RateModel {
    /** The three-month rate, which stands for the short rate (Sivertsen, 4.1). */
    static double shortRate(ZeroCurve curve) {
        return curve.zeroRate(0.25);
    }

    /** The factors of one of this model's fits. */
    FactorProcess process(ModelFit fit);

    /** The factors of this model that come closest to the given moves of a curve. */
    FactorProcess matching(CurveMoves moves, ZeroCurve curve);

    @Override
    default RateDynamics dynamics(ModelFit fit, ZeroCurve curve) {
        return new ShortRateDynamics(process(fit));
    }

    @Override
    default RateProjection projection(ModelFit fit, ZeroCurve curve, ProjectionGrid grid) {
        return new ShortRateProjection(new FittedCurve(process(fit), curve), grid);
    }
}
