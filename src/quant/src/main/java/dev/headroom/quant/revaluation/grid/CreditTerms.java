package dev.headroom.quant.revaluation.grid;

import dev.headroom.quant.market.Rating;
import dev.headroom.quant.models.credit.CreditSettings;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.List;

/**
 * What a leg's own spread means for its risk: how far that spread moves, how likely a default is, and what it recovers.
 *
 * <p>The own spread is the rating's and the residual one together, read at the maturity where the leg's spread risk lies.
 */
public final class CreditTerms {
    /** What any bond may pay over an A-rated one for being illiquid, without being thought nearer to default. */
    private static final double LIQUIDITY_ALLOWANCE = 0.01;

    /** The share of a wider spread that pays for expected defaults. The rest is a premium for risk. */
    private static final double FOR_DEFAULTS = 0.5;

    private final CashFlows leg;
    private final PricingMarket market;
    private final double years;

    public CreditTerms(CashFlows leg, PricingMarket market) {
        this.leg = leg;
        this.market = market;
        double risk = 0;
        double moment = 0;
        for (int i = 0; hasSpread() && i < leg.payments().size(); i++) {
            double paid = leg.payments().get(i).years();
            double share = leg.presentValue(i) * paid;
            risk += share;
            moment += share * paid;
        }
        double mean = moment / risk;
        // Payments of both signs may have no such maturity.
        years = mean > 0 && mean < leg.years() ? mean : leg.years();
    }

    /** Whether the leg is discounted at more or less than the risk-free rate. */
    boolean hasSpread() {
        return leg.rating() != Rating.GOV || leg.residualSpread() != 0;
    }

    /** Whether the leg's spread moves with a rating's curve, apart from any {@link #ownBase}. */
    public boolean followsRating() {
        return leg.rating() != Rating.GOV
                && (leg.residualSpread() == 0 || !market.credit().moves().proportional());
    }

    /** The spread in proportion to which the leg moves on its own after a migration, apart from any rating's curve. */
    public double ownBase(Rating to) {
        if (!hasSpread() || !market.hasCredit()) {
            return 0;
        }
        return followsRating() ? Math.max(leg.residualSpread(), 0) : base(to);
    }

    /** The base of a rise in the whole spread. */
    public double base(Rating to) {
        return market.credit().moves().base().ofRise(to, curve(to) + leg.residualSpread());
    }

    /**
     * The yearly rate of default that a price adds to the rating's. It is what the own spread implies, beyond both the
     * rating's rate and what the rating's curve would imply. A state's rate is that of its rating alone.
     */
    public double addedHazard(double ratingHazard) {
        if (leg.residualSpread() <= 0
                || market.credit().isSovereign()
                || market.settings().section(CreditSettings.class).migration() == CreditSettings.Migration.NONE) {
            return 0;
        }
        double free = market.credit().spreadToday(Rating.A, Rating.A, years) + LIQUIDITY_ALLOWANCE;
        double perSpread = FOR_DEFAULTS / (1 - Math.min(market.credit().recovery(leg.rating()), FOR_DEFAULTS));
        double ofCurve = perSpread * (curve(leg.rating()) - free);
        return Math.max(ofCurve + perSpread * leg.residualSpread() - Math.max(ratingHazard, ofCurve), 0);
    }

    /**
     * The mean share of its risk-free value that the leg keeps on default. It is the model's, unless the leg trades near or
     * below that. It then falls with the price, and for a company with its square: about as fast as the price that a bad year's
     * widening leaves, so that default is no escape from it.
     */
    public double recovery() {
        double recovery = market.credit().recovery(leg.rating());
        List<Payment> payments = leg.payments();
        double value = 0;
        double riskFree = 0;
        // What is still to be paid out, as by a loan forward, is no part of the claim.
        for (int i = 0; i < payments.size(); i++) {
            Payment payment = payments.get(i);
            if (riskFree != 0
                    || payment.amount() * payments.get(payments.size() - 1).amount() > 0) {
                value += leg.presentValue(i);
                riskFree += payment.amount() * market.riskFree().discount(payment.fixingYears());
            }
        }
        double priced = value / riskFree;
        double ofNear = priced * (1 + recovery) / (2 * recovery);
        if (!(ofNear > 0 && ofNear < 1)) {
            return recovery;
        }
        return recovery * (market.credit().isSovereign() ? ofNear : ofNear * ofNear);
    }

    private double curve(Rating to) {
        return to == Rating.GOV ? 0 : market.credit().spreadToday(leg.rating(), to, years);
    }
}
