package dev.headroom.quant.pricing.loans;

import static dev.headroom.quant.factor.Drivers.PATHS;

import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.Normals;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** One block of paths of a {@link ForwardStrip}. The second half of the block mirrors the shocks of the first. */
final class StripPaths {
    static final int PAIRS = PATHS / 2;

    private final ForwardStrip strip;
    private final Stepping stepping;
    private final UniformRandomProvider random;

    /** x + a, by period and path. */
    private final float[][] shifted;

    /** By factor and path: the Brownian increment plus the running sum of the drift. */
    private final float[][] shocks;

    private final float[] deflators = new float[PATHS];
    private final float[] weights = new float[PATHS];
    private final float[] growth = new float[PATHS];
    private final float[] draws = new float[PAIRS];

    StripPaths(ForwardStrip strip, Stepping stepping, UniformRandomProvider random) {
        this.strip = strip;
        this.stepping = stepping;
        this.random = random;
        shifted = new float[strip.periods()][PATHS];
        shocks = new float[strip.factors()][PATHS];
        for (int i = 0; i < shifted.length; i++) {
            Arrays.fill(shifted[i], (float) (strip.accruals[i] + strip.shifts[i]));
        }
        Arrays.fill(deflators, 1);
    }

    /** By path, the product of 1 / (1 + x) over the periods that have passed. */
    float[] deflators() {
        return deflators;
    }

    double accrual(int period, int path) {
        return shifted[period][path] - strip.shifts[period];
    }

    /** Divides each path's amount by 1 + x of a period. */
    void discount(int period, float[] amounts) {
        float offset = (float) (1 - strip.shifts[period]);
        float[] level = shifted[period];
        for (int path = 0; path < PATHS; path++) {
            amounts[path] /= offset + level[path];
        }
    }

    /** Goes from the start of a period, whose accrual is then fixed, to its end. */
    void pass(int period, int steps, double stepYears) {
        discount(period, deflators);
        for (int step = 0; step < steps && period + 1 < shifted.length; step++) {
            for (float[] shock : shocks) {
                draw(shock, (float) Math.sqrt(stepYears));
            }
            for (int i = period + 1; i < shifted.length; i++) {
                move(i, stepYears);
            }
        }
    }

    private void draw(float[] shock, float deviation) {
        Normals.fill(random, draws);
        for (int path = 0; path < PAIRS; path++) {
            shock[path] = deviation * draws[path];
            shock[path + PAIRS] = -shock[path];
        }
    }

    private void move(int period, double years) {
        double[] loadings = strip.loadings[period];
        double variance = 0;
        for (double loading : loadings) {
            variance += loading * loading * years;
        }
        weigh(shifted[period], (float) (1 - strip.shifts[period]), weights);
        Arrays.fill(growth, stepping == Stepping.EULER ? 0 : (float) (-variance / 2));
        for (int factor = 0; factor < loadings.length; factor++) {
            load((float) loadings[factor], (float) (loadings[factor] * years), weights, shocks[factor], growth);
        }
        if (stepping == Stepping.LOG_SPREAD) {
            Floats.expm1(1, growth, growth);
        }
        grow(shifted[period], growth);
    }

    /** (x + a) / (1 + x), in a form that stays finite on the rare path where a lognormal rate overflows. */
    private static void weigh(float[] level, float offset, float[] weights) {
        for (int path = 0; path < PATHS; path++) {
            weights[path] = 1 - offset / (offset + level[path]);
        }
    }

    private static void load(float loading, float drift, float[] weights, float[] shock, float[] growth) {
        for (int path = 0; path < PATHS; path++) {
            float sum = shock[path] + drift * weights[path];
            shock[path] = sum;
            growth[path] += loading * sum;
        }
    }

    private static void grow(float[] level, float[] growth) {
        for (int path = 0; path < PATHS; path++) {
            level[path] *= 1 + growth[path];
        }
    }
}
