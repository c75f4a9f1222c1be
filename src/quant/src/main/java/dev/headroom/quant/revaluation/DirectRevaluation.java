package dev.headroom.quant.revaluation;

import dev.headroom.quant.factor.FactorBlock;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.FactorModel;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.pricing.FactorInstrument;
import dev.headroom.quant.pricing.FactorPaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One {@link FactorInstrument} at one horizon. It is revalued with each of its risks moving alone, and with all of them
 * together. Safe for use by several threads.
 */
final class DirectRevaluation {
    private final FactorInstrument instrument;
    private final Horizon horizon;
    private final double discount;
    private final Map<String, List<FactorId>> factorsByRisk = new LinkedHashMap<>();

    /** Its value at the horizon if nothing moves. */
    private final double still;

    private record Paths(Horizon horizon, int paths, FactorBlock block, List<FactorId> moving) implements FactorPaths {
        @Override
        public float @Nullable [][] moves(FactorId factor) {
            return moving.contains(factor) ? block.byFactor().get(factor) : null;
        }
    }

    /** @param discount today's discount factor to the horizon on the instrument's basis */
    DirectRevaluation(FactorInstrument instrument, Horizon horizon, double discount) {
        this.instrument = instrument;
        this.horizon = horizon;
        this.discount = discount;
        for (FactorId factor : instrument.factors()) {
            // Where only the sum is reported, all factors count as the first one's risk.
            FactorId namesake =
                    horizon.isSplitByRisk() ? factor : instrument.factors().get(0);
            factorsByRisk
                    .computeIfAbsent(FactorModel.of(namesake).risk(), risk -> new ArrayList<>())
                    .add(factor);
        }
        still = values(FactorBlock.of(Map.of()), 1, List.of())[0];
    }

    void addTo(Gains gains, FactorBlock block, int paths) {
        gains.of(factorsByRisk.keySet().iterator().next()).addCarry(discount * still - instrument.value());
        double[] unexplained = factorsByRisk.size() > 1 ? values(block, paths, instrument.factors()) : null;
        factorsByRisk.forEach((risk, factors) -> {
            double[] values = values(block, paths, factors);
            float[] part = gains.of(risk).byPath();
            for (int path = 0; path < paths; path++) {
                part[path] += (float) (discount * (values[path] - still));
            }
            for (int path = 0; unexplained != null && path < paths; path++) {
                unexplained[path] -= values[path] - still;
            }
        });
        float[] interaction = gains.interaction();
        for (int path = 0; unexplained != null && path < paths; path++) {
            interaction[path] += (float) (discount * (unexplained[path] - still));
        }
    }

    private double[] values(FactorBlock block, int paths, List<FactorId> moving) {
        double[] values = new double[paths];
        instrument.revalue(new Paths(horizon, paths, block, moving), values);
        return values;
    }
}
