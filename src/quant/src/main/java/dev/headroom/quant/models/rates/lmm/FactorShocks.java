package dev.headroom.quant.models.rates.lmm;

import static dev.headroom.quant.factor.Drivers.PATHS;

import dev.headroom.quant.factor.CommonTail;
import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.Normals;

/**
 * One block's monthly shocks to the factors over one year.
 *
 * <p>With tail degrees, each path's volatility takes the year's {@link CommonTail} multiplier, which makes the factors
 * Student-t. With none they are normal.
 *
 * <p>With persistence φ, a shock is φ times the last plus sqrt(1 − φ²) times a new one, which keeps a month's variance.
 */
final class FactorShocks {
    static final double MONTH = 1.0 / Drivers.STEPS;

    private final Drivers drivers;
    private final double[][] rotation;
    private final double persistence;
    private final float[] deviations = new float[PATHS];
    private final float[] variances = new float[PATHS];
    private final float[] draws = new float[PATHS];
    private final float[][] shocks;

    /** The rotation is by factor and draw. */
    FactorShocks(Drivers drivers, double[][] rotation, int tailDegrees, double persistence) {
        this.persistence = persistence;
        this.drivers = drivers;
        this.rotation = rotation;
        shocks = new float[rotation.length][PATHS];
        for (int path = 0; path < PATHS; path++) {
            deviations[path] = (float) ((tailDegrees == 0 ? 1 : drivers.multipliers()[path]) * Math.sqrt(MONTH));
        }
        Floats.multiply(deviations, deviations, variances);
    }

    /** The variance of a month's shock, by path. */
    float[] variances() {
        return variances;
    }

    /** Draws a month's shocks, by factor and path, over the last month's. Months must be taken in order. */
    float[][] draw(int month) {
        double kept = month == 0 ? 0 : persistence;
        double fresh = Math.sqrt(1 - kept * kept);
        for (float[] shock : shocks) {
            Floats.scale((float) kept, shock, shock);
        }
        for (int draw = 0; draw < shocks.length; draw++) {
            if (draw > 0) {
                Normals.fill(drivers.random(), draws);
            }
            Floats.multiply(draw == 0 ? drivers.lead(month) : draws, deviations, draws);
            for (int k = 0; k < shocks.length; k++) {
                Floats.addScaled((float) (fresh * rotation[k][draw]), draws, shocks[k]);
            }
        }
        return shocks;
    }
}
