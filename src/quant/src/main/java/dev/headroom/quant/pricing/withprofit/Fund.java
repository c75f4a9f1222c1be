package dev.headroom.quant.pricing.withprofit;

import static dev.headroom.quant.BadInputException.require;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The assets whose return a policy shares in: a geometric random walk and a rolled zero bond, rebalanced every year.
 *
 * <pre>
 * 1 + z = (1 - w) exp(σε - σ²/2) / P(t, t + 1) + w P(t + 1, t + D) / P(t, t + D)        Sivertsen (5.3), (5.4), (5.7)
 * </pre>
 *
 * @param volatility σ, which only a fund wholly in bonds may leave out
 * @param bondShare w
 * @param bondYears D
 */
public record Fund(@Nullable Double volatility, double bondShare, double bondYears) {
    private static final double HIGHEST_VOLATILITY = 0.4;
    private static final double LONGEST_BOND_YEARS = 30;

    public Fund {
        require(
                bondShare >= 0 && bondShare <= 1,
                "returns.bondShare is %s; it must be a decimal from 0 to 1",
                bondShare);
        require(
                volatility != null || bondShare == 1,
                "returns.volatility is missing; give a decimal such as 0.05, or set returns.bondShare to 1");
        require(
                volatility == null || (volatility >= 0 && volatility <= HIGHEST_VOLATILITY),
                "returns.volatility is %s; it must be a decimal from 0 to %s, such as 0.05 for 5%%",
                String.valueOf(volatility),
                HIGHEST_VOLATILITY);
        require(
                bondYears >= 1 && bondYears <= LONGEST_BOND_YEARS,
                "returns.bondYears is %s; it must be from 1 to %s",
                bondYears,
                LONGEST_BOND_YEARS);
    }

    /**
     * One plus a year's return.
     *
     * @param logCash the logarithm of the one-year zero bond's gross return
     * @param shock ε
     * @param logBond the logarithm of the rolled bond's gross return
     */
    double grossReturn(double logCash, double shock, double logBond) {
        double sigma = Objects.requireNonNullElse(volatility, 0.0);
        double walk = bondShare < 1 ? (1 - bondShare) * Math.exp(logCash + sigma * (shock - sigma / 2)) : 0;
        return bondShare > 0 ? walk + bondShare * Math.exp(logBond) : walk;
    }
}
