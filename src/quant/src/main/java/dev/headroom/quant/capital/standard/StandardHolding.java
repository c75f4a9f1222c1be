package dev.headroom.quant.capital.standard;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.portfolio.Exposure;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.PricedPosition;

/**
 * A priced position, as the spread and concentration charges see it.
 *
 * @param value in the reporting currency
 */
record StandardHolding(PricedPosition priced, HoldingKind kind, double value) {
    /** The credit quality step of CCC and below. */
    static final int WORST_STEP = 6;

    static StandardHolding of(PricedPosition priced) {
        return new StandardHolding(priced, HoldingKind.of(priced.position()), priced.value());
    }

    Position position() {
        return priced.position();
    }

    /** An equity is never free of credit risk, whatever stands for its rating. */
    boolean isUnrated() {
        return position().rating().index() < 0;
    }

    /** The credit quality step of a rated holding: 0 for AAA. */
    int step() {
        return Math.min(position().rating().index(), WORST_STEP);
    }

    /** From 2027 a defaulted loan is in the counterparty module instead. */
    boolean isChargedDebt(RuleBook rules) {
        return kind == HoldingKind.DEBT && !(rules.isFrom2027() && position().exposure() == Exposure.DEFAULTED);
    }

    /**
     * Debt that is free of credit risk is exempt. Relief needs a rating, and for a covered bond one of AAA or AA. A bank
     * has its own treatment only if it has none.
     */
    Exposure exposure() {
        Exposure stated = position().exposure();
        if (kind != HoldingKind.DEBT) {
            return stated == Exposure.BANK && isUnrated() ? stated : Exposure.CORPORATE;
        } else if (position().rating() == Rating.GOV || stated == Exposure.EXEMPT) {
            return Exposure.EXEMPT;
        }
        boolean applies = switch (stated) {
            case COVERED -> !isUnrated() && step() <= 1;
            case OTHER_GOVERNMENT -> !isUnrated();
            case BANK -> isUnrated();
            default -> false;
        };
        return applies ? stated : Exposure.CORPORATE;
    }
}
