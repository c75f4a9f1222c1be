package dev.headroom.quant.capital.standard;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.Instrument;

/**
 * A priced position, as the standard formula sees it.
 *
 * @param issuer the same for all positions of one issuer
 */
public record StandardHolding(Position position, String issuer, Instrument instrument) {
    /** The credit quality step of CCC and below. */
    static final int WORST_STEP = 6;

    double value() {
        return instrument.value();
    }

    boolean isUnrated() {
        return position.rating() == Rating.UNRATED;
    }

    /** The credit quality step of a rated holding: 0 for AAA. */
    int step() {
        return Math.min(position.rating().index(), WORST_STEP);
    }

    /** What is free of credit risk is exempt. Relief needs a rating, and for a covered bond one of AAA or AA. */
    Exposure exposure() {
        if (instrument.rating() == Rating.GOV || position.exposure() == Exposure.EXEMPT) {
            return Exposure.EXEMPT;
        }
        boolean relieved = !isUnrated() && (position.exposure() != Exposure.COVERED || step() <= 1);
        return relieved ? position.exposure() : Exposure.CORPORATE;
    }
}
