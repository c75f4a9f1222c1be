package dev.headroom.quant.capital.standard;

/**
 * The market module under one set of rules.
 *
 * @param interestUp the sum of the currencies' losses when rates rise
 */
public record MarketCharges(
        double interest,
        double interestUp,
        double interestDown,
        double equity,
        double property,
        double spread,
        double concentration,
        double currency,
        double total,
        EquityLosses equityLosses) {
    /** The loss on each class of equity; a hedge can make one negative. */
    public record EquityLosses(double type1, double type2, double infrastructure, double infrastructureCorporate) {}
}
