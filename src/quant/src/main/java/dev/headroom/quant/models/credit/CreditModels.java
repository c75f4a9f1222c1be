package dev.headroom.quant.models.credit;

import dev.headroom.quant.Catalogue;
import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.ModelParameters;
import java.util.List;
import java.util.Optional;

/** The credit models that {@code credit.model} can choose. */
public final class CreditModels {
    private CreditModels() {}

    public static List<CreditModel> all() {
        return Catalogue.all(CreditModel.class);
    }

    public static CreditModel named(String name) {
        return Catalogue.named(CreditModel.class, CreditModel::name, name, "credit.model");
    }

    /** The dynamics of a market's own credit model, if it has one. */
    public static Optional<CreditDynamics> dynamics(ModelParameters parameters) {
        return Optional.ofNullable(parameters.credit()).map(CreditModels::dynamics);
    }

    public static CreditDynamics dynamics(ModelFit fit) {
        return named(fit.required().model()).dynamics(fit);
    }
}
