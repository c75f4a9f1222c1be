package dev.headroom.quant.models.rates;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.List;

/** A model of the risk-free curve. Implementations hold no state. */
public interface RateModel {
    /** The value of {@code rates.model} that chooses this model. */
    String name();

    /**
     * Estimates the model from history alone.
     *
     * @param monthEnds the last curve of each month that has one, oldest first; the last is today's. Months may be
     *     missing, and the open month may be only days old
     */
    ModelFit calibrate(List<DatedCurve> monthEnds, RatesSettings settings);

    /** The real-world dynamics that start from a curve, which need not be the one that the fit saw last. */
    RateDynamics dynamics(ModelFit fit, ZeroCurve curve);

    /** Paths over many years that start from a curve. */
    RateProjection projection(ModelFit fit, ZeroCurve curve, ProjectionGrid grid);
}
