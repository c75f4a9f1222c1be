package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.factor.Drivers;
import dev.headroom.quant.numerics.Floats;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The two shocks that all issuers share up to a horizon.
 *
 * <pre>
 * spreads = multiplier × (√(1 − a²) lead + a V),   V = Φ⁻¹(2 Φ(|r|) − 1)
 * cycle = −(0.8 Φ⁻¹(T₅(spreads)) + 0.6 N)
 * </pre>
 *
 * <p>r is the shock to rates, and V is a standard normal number that is large when rates move far in either direction.
 * So spreads are uncorrelated with rates on average, and widen both when rates collapse, as in 2008, and when they jump, as
 * in 2022. The cycle is standard normal, and low in a bad year; T₅ is the law of a shock with the common tail.
 *
 * @param rateLink a
 */
record CreditShocks(double rateLink) {
    /** Near the standard formula's correlation for falling rates, once the common tail is added. */
    static final double RATE_LINK = 0.4;

    private static final double CYCLE_ON_SPREADS = 0.8;
    private static final double ROOT_TWO = Math.sqrt(2);

    /** No shock is taken to be rarer than this, so that its normal score is finite. */
    private static final double RAREST = 1e-12;

    /** By path, the shock to spreads over the first months, with unit variance. */
    float[] spreads(Drivers drivers, int months) {
        float[] shocks = new float[Drivers.PATHS];
        float[] rates = new float[Drivers.PATHS];
        float weight = (float) (1 / Math.sqrt(months));
        Drivers linked = rateLink > 0 ? drivers.rates().orElse(null) : null;
        for (int month = 0; month < months; month++) {
            Floats.addScaled(weight, drivers.lead(month), shocks);
            if (linked != null) {
                Floats.addScaled(weight, linked.lead(month), rates);
            }
        }
        double own = Math.sqrt(1 - rateLink * rateLink);
        for (int path = 0; linked != null && path < shocks.length; path++) {
            double turmoil = scoreAbove(Erfc.value(Math.abs(rates[path]) / ROOT_TWO));
            shocks[path] = (float) (own * shocks[path] + rateLink * turmoil);
        }
        Floats.multiply(shocks, drivers.multipliers(), shocks);
        return shocks;
    }

    /** Fills the cycle from the shocks to spreads and independent standard normal numbers. */
    static void cycle(float[] spreads, float[] normals, float[] cycle) {
        double own = Math.sqrt(1 - CYCLE_ON_SPREADS * CYCLE_ON_SPREADS);
        for (int path = 0; path < cycle.length; path++) {
            cycle[path] = (float) -(CYCLE_ON_SPREADS * scoreAbove(studentAbove(spreads[path])) + own * normals[path]);
        }
    }

    /** The chance that Student's t with five degrees of freedom, scaled to unit variance, exceeds a number. */
    private static double studentAbove(double shock) {
        double tangent = shock / Math.sqrt(3);
        double cosineSquared = 1 / (1 + tangent * tangent);
        return 0.5 - (Math.atan(tangent) + tangent * cosineSquared * (1 + 2 * cosineSquared / 3)) / Math.PI;
    }

    /** The number that a standard normal one exceeds with this chance. */
    private static double scoreAbove(double chance) {
        return ROOT_TWO * InverseErfc.value(2 * Math.min(Math.max(chance, RAREST), 1 - RAREST));
    }
}
