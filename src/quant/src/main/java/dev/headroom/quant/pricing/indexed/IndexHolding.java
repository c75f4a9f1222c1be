package dev.headroom.quant.pricing.indexed;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.FactorInstrument;
import dev.headroom.quant.pricing.FactorPaths;
import dev.headroom.quant.pricing.MarketShock;
import java.util.Arrays;
import java.util.List;

/**
 * An amount that moves one for one with an index, and earns no dividend or rent.
 *
 * @param discounting the curve at whose forward rate it grows while its index stands still
 */
record IndexHolding(double value, FactorId index, ZeroCurve discounting) implements FactorInstrument {
    @Override
    public List<FactorId> factors() {
        return List.of(index);
    }

    @Override
    public void revalue(FactorPaths paths, double[] values) {
        float[][] moves = paths.moves(index);
        if (moves == null) {
            Arrays.fill(values, value / discounting.discount(paths.horizon().years()));
        } else {
            Arrays.setAll(values, path -> value * (1.0 + moves[0][path]));
        }
    }

    @Override
    public double valueUnder(MarketShock shock) {
        return value * shock.level(index);
    }
}
