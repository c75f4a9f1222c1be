package dev.headroom.quant.models.credit.risk;

import dev.headroom.quant.market.Rating;

/**
 * The base of a corporate spread's move, with a through-the-cycle floor.
 *
 * <pre>rise: spread + 0.25% + ½ max(usual spread − spread, 0),   fall: spread</pre>
 *
 * <p>A wide spread is a risky one on the day that it widens. A tight one is the riskier for its size, so calm years do not
 * lull the capital figure. The usual spreads are constants, which no history of calm can lower.
 */
final class CorporateBase implements SpreadBase {
    /** Lets a spread of zero move. */
    static final double SHIFT = 0.0025;

    /**
     * By rating. A and BBB are the median five-year spreads of the US (1984 to 2023) and Australian (2005 to 2026)
     * histories; the others are rounded from the built-in calibration at its mean intensity.
     */
    private static final double[] USUAL = {0.006, 0.007, 0.01, 0.018, 0.03, 0.055, 0.09, 0.12};

    @Override
    public double ofRise(Rating rating, double spread) {
        if (rating == Rating.GOV) {
            // A state that prices on the risk-free curve is that curve. Any other is as risky as it is far from it.
            return Math.abs(spread);
        }
        double positive = Math.max(spread, 0);
        return positive + SHIFT + Math.max(USUAL[rating.index()] - positive, 0) / 2;
    }

    @Override
    public double ofFall(Rating rating, double spread) {
        return Math.max(spread, 0);
    }
}
