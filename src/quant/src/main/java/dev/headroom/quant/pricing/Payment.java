package dev.headroom.quant.pricing;

/**
 * An amount that earns the risk-free rate from one day until it is paid on another, both counted from today.
 *
 * <p>For a fixed payment the two days are the same. A floating coupon is the notional from the start of its period,
 * less the notional at the end.
 */
public record Payment(int fixingDay, int day, double amount) {
    public static Payment fixed(int day, double amount) {
        return new Payment(day, day, amount);
    }

    public double years() {
        return day / PricingMarket.DAYS_A_YEAR;
    }

    public double fixingYears() {
        return fixingDay / PricingMarket.DAYS_A_YEAR;
    }
}
