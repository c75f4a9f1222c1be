package dev.headroom.quant.pricing;

import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import org.jspecify.annotations.Nullable;

/** Some scenarios at a horizon, in which each factor either moves or stands still. */
public interface FactorPaths {
    Horizon horizon();

    int paths();

    /**
     * A factor's numbers by row and path, as its {@link FactorDynamics} gives them; null while it stands still.
     *
     * <p>A curve that stands still keeps today's rate at each remaining maturity. A level that stands still goes to its
     * forward value, so that holding it neither gains nor loses.
     */
    float @Nullable [][] moves(FactorId factor);
}
