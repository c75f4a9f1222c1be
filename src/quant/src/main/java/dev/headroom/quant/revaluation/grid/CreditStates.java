package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.market.Rating;

/** An issuer's state as an index: the ratings of the scale, best first, then default. */
public final class CreditStates {
    public static final int DEFAULT = Rating.SCALE.size();
    public static final int COUNT = DEFAULT + 1;

    /** What has no credit risk is discounted as a defaulted claim is: without a spread. */
    static final int RISK_FREE = DEFAULT;

    private CreditStates() {}

    static int of(Rating rating) {
        return rating == Rating.GOV ? RISK_FREE : rating.index();
    }

    static Rating rating(int state) {
        return state == RISK_FREE ? Rating.GOV : Rating.SCALE.get(state);
    }
}
