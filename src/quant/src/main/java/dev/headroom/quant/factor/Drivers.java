package dev.headroom.quant.factor;

import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.Normals;
import dev.headroom.quant.numerics.RandomStreams;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The randomness of one model for one block of paths over twelve monthly steps.
 *
 * <p>The dependence between factors enters through the lead shocks and the multipliers. The same numbers serve every date,
 * so what a model draws from {@link #random}, and in what order, should not jump with its parameters.
 */
public final class Drivers {
    /** Scenarios in a block. Every figure depends on this number. */
    public static final int PATHS = 1024;

    public static final int STEPS = 12;

    private final float[][] lead;
    private final UniformRandomProvider random;

    private final float[] multipliers;

    private final @Nullable Drivers rates;

    private Drivers(float[][] lead, UniformRandomProvider random, float[] multipliers, @Nullable Drivers rates) {
        this.rates = rates;
        this.multipliers = multipliers;
        this.lead = lead;
        this.random = random;
    }

    /** The drivers of one model and block, independent of all others. */
    public static Drivers of(long seed, String purpose, int block) {
        return of(seed, purpose, block, CommonTail.multipliers(seed, purpose, block));
    }

    /** Drivers that are independent of all others but for their {@link CommonTail}. */
    public static Drivers of(long seed, String purpose, int block, float[] multipliers) {
        UniformRandomProvider random = RandomStreams.of(seed, purpose, block);
        float[][] lead = new float[STEPS][PATHS];
        for (float[] step : lead) {
            Normals.fill(random, step);
        }
        return new Drivers(lead, random, multipliers, null);
    }

    /**
     * These drivers with each path's lead shocks moved alike, so that their sum over the year is √12 times a given
     * standard normal number. They stay independent and standard normal (a Brownian bridge).
     */
    public Drivers withYearlyLead(float[] yearly) {
        float[] correction = new float[PATHS];
        Floats.scale((float) (1 / Math.sqrt(STEPS)), yearly, correction);
        for (float[] step : lead) {
            Floats.addScaled(-1f / STEPS, step, correction);
        }
        float[][] bridged = new float[STEPS][];
        for (int step = 0; step < STEPS; step++) {
            bridged[step] = lead[step].clone();
            Floats.addScaled(1, correction, bridged[step]);
        }
        return new Drivers(bridged, random, multipliers, rates);
    }

    /** These drivers with lead shocks that are a weighted sum of those of some independent drivers. */
    public Drivers withLead(List<Drivers> sources, double[] weights) {
        float[][] mixed = new float[STEPS][PATHS];
        for (int source = 0; source < weights.length; source++) {
            for (int step = 0; weights[source] != 0 && step < STEPS; step++) {
                Floats.addScaled((float) weights[source], sources.get(source).lead[step], mixed[step]);
            }
        }
        return new Drivers(mixed, random, multipliers, sources.get(0));
    }

    /** These drivers with lead shocks whose sum over the year, scaled to a variance of 1, has this mean. */
    public Drivers withDrift(double mean) {
        float[][] moved = new float[STEPS][PATHS];
        for (int step = 0; step < STEPS; step++) {
            Arrays.fill(moved[step], (float) (mean / Math.sqrt(STEPS)));
            Floats.addScaled(1, lead[step], moved[step]);
        }
        return new Drivers(moved, random, multipliers, rates);
    }

    /** Standard normal shocks, by path, for the model's main factor. A positive one raises the factor. */
    public float[] lead(int step) {
        return lead[step];
    }

    /** By path, the year's {@link CommonTail} multiplier of the volatility. Not to be changed. */
    public float[] multipliers() {
        return multipliers;
    }

    /** The drivers of the reporting currency's rates, which come first in a run; empty for those and for ones that stand alone. */
    public Optional<Drivers> rates() {
        return Optional.ofNullable(rates);
    }

    /** The source of everything else that the model draws. */
    public UniformRandomProvider random() {
        return random;
    }
}
