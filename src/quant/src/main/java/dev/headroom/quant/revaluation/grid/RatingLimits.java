package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.risk.CreditRisk;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The asset returns at which an issuer leaves its rating by a horizon.
 *
 * @param below by state: a lower return ends in that state or a worse one
 * @param correlation of its return with another issuer's of the same kind
 * @param ownDefault the return below which it defaults for the sake of its price, whatever its rating's limits are
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record RatingLimits(int from, float[] below, double correlation, float ownDefault) {
    /** A return that none reaches. */
    static final float NEVER = 16;

    /** @param addedHazard the yearly rate of default on top of the rating's */
    static RatingLimits of(CreditRisk credit, Horizon horizon, int from, double addedHazard) {
        Rating rating = CreditStates.rating(from);
        double[] probabilities = credit.expectedTransitions(horizon, rating);
        float ownDefault = addedHazard > 0
                ? quantile(withHazard(probabilities[CreditStates.DEFAULT], addedHazard * horizon.years()))
                : -NEVER;
        float[] below = below(probabilities, from);
        for (int state = 0; state < CreditStates.COUNT; state++) {
            below[state] = Math.max(below[state], ownDefault);
        }
        double inAYear = credit.expectedTransitions(Horizon.ONE_YEAR, rating)[CreditStates.DEFAULT];
        return new RatingLimits(
                from, below, credit.clustering().correlation(withHazard(inAYear, addedHazard)), ownDefault);
    }

    /** From both ends inwards, so that rounding falls on the probability of staying. */
    static float[] below(double[] probabilities, int from) {
        float[] below = new float[CreditStates.COUNT];
        double worse = 0;
        for (int state = CreditStates.DEFAULT; state > from; state--) {
            worse += Math.max(probabilities[state], 0);
            below[state] = quantile(worse);
        }
        double better = 0;
        for (int state = 0; state <= from; state++) {
            below[state] = -quantile(better);
            better += Math.max(probabilities[state], 0);
        }
        return below;
    }

    /** The standard normal law's. */
    static float quantile(double probability) {
        double exact = -Math.sqrt(2) * InverseErfc.value(2 * Math.min(probability, 1));
        return (float) Math.min(Math.max(exact, -NEVER), NEVER);
    }

    private static double withHazard(double probability, double hazard) {
        return 1 - (1 - Math.max(probability, 0)) * Math.exp(-hazard);
    }
}
