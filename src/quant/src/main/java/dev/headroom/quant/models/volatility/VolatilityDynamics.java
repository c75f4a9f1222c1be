package dev.headroom.quant.models.volatility;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.factor.FactorDynamics;
import dev.headroom.quant.numerics.Floats;

/** A surface's level over today's, less one. Its logarithm is a Brownian motion times the common tail's multiplier. */
record VolatilityDynamics(double volatility) implements FactorDynamics {
    @Override
    public int rows() {
        return 1;
    }

    @Override
    public void simulate(Drivers drivers, float[][] oneMonth, float[][] oneYear) {
        float[] shocks = new float[Drivers.PATHS];
        for (int step = 0; step < Drivers.STEPS; step++) {
            Floats.addScaled(1, drivers.lead(step), shocks);
        }
        fill(drivers.lead(0), drivers, oneMonth[0]);
        fill(shocks, drivers, oneYear[0]);
    }

    private void fill(float[] monthlyShocks, Drivers drivers, float[] moves) {
        Floats.multiply(monthlyShocks, drivers.multipliers(), moves);
        Floats.expm1((float) (volatility / Math.sqrt(Drivers.STEPS)), moves, moves);
        float lowest = (float) (1 / VolatilityFactor.LARGEST_SCALE - 1);
        float highest = (float) (VolatilityFactor.LARGEST_SCALE - 1);
        for (int path = 0; path < moves.length; path++) {
            moves[path] = Math.min(Math.max(moves[path], lowest), highest);
        }
    }
}
