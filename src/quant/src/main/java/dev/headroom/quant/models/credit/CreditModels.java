package dev.headroom.quant.models.credit;

import dev.headroom.quant.Catalogue;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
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

    /** The credit scenarios of a run's reporting currency, if it has any. */
    public static Optional<CreditDynamics> dynamics(ModelParameters parameters) {
        FactorId factor = FactorId.credit(parameters.currency());
        return parameters.fit(factor).map(fit ->
                (CreditDynamics) FactorModel.of(factor).dynamics(fit, parameters.typedSettings()));
    }
}
