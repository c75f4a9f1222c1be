package dev.headroom.quant.models.rates;

import dev.headroom.quant.Catalogue;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.market.curve.ZeroCurve;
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
        return dynamics(parameters.rates(), parameters.riskFree().curve());
    }

    public static RateDynamics dynamics(ModelFit fit, ZeroCurve curve) {
        return named(fit.required().model()).dynamics(fit, curve);
    }
}
