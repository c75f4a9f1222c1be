package dev.headroom.quant.models.rates;

import dev.headroom.quant.Catalogue;
import dev.headroom.quant.factor.Measure;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.ProjectionGrid;
import dev.headroom.quant.market.curve.CurveSettings;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.settings.Settings;
import java.util.List;

/** The rate models that {@code rates.model} can choose. */
public final class RateModels {
    private RateModels() {}

    public static List<RateModel> all() {
        return Catalogue.all(RateModel.class);
    }

    public static RateModel named(String name) {
        return Catalogue.named(RateModel.class, RateModel::name, name, "rates.model");
    }

    /** The dynamics of a market's own risk-free curve. */
    public static RateDynamics dynamics(ModelParameters parameters) {
        return dynamics(parameters.rates(), parameters.riskFree(), parameters.typedSettings());
    }

    /** A year's moves of a curve, which beyond its last liquid point follow from {@code curve.extrapolation}. */
    public static RateDynamics dynamics(ModelFit fit, DatedCurve today, Settings settings) {
        RateDynamics model = named(fit.required().model()).dynamics(fit, today.curve());
        CurveSettings curves = settings.section(CurveSettings.class);
        return isExtrapolated(today, curves) ? new ExtrapolatedDynamics(model, today, curves) : model;
    }

    /**
     * A curve's paths over many years. Real-world curves are extrapolated as today's is. Risk-neutral ones are not, since a
     * long bond's deflated price would then be no martingale.
     */
    public static RateProjection projection(ModelFit fit, DatedCurve today, Settings settings, ProjectionGrid grid) {
        RateModel model = named(fit.required().model());
        CurveSettings curves = settings.section(CurveSettings.class);
        boolean reachesBeyond = grid.tenors().get(grid.tenors().size() - 1) > today.longestTenor();
        return grid.measure() == Measure.REAL_WORLD && reachesBeyond && isExtrapolated(today, curves)
                ? new ExtrapolatedProjection(model, fit, today, curves, grid)
                : model.projection(fit, today.curve(), grid);
    }

    private static boolean isExtrapolated(DatedCurve today, CurveSettings curves) {
        return curves.extrapolation() != CurveSettings.Extrapolation.FLAT
                && today.longestTenor() < Curves.LONGEST_YEARS;
    }
}
