package dev.headroom.quant.factor.projection;

import dev.headroom.quant.factor.FactorFit;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.settings.Settings;
import java.util.Set;

/** A {@link FactorModel} that has paths over many years, for scenario files. */
public interface ProjectedFactor {
    /**
     * The paths that start from an available fit.
     *
     * @param projected every factor that the file holds
     */
    FactorProjection projection(FactorFit fit, ProjectionRequest request, Set<FactorId> projected, Settings settings);
}
