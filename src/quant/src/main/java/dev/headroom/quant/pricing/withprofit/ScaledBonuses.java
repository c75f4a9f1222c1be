package dev.headroom.quant.pricing.withprofit;

import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.models.rates.shortrate.GaussianFactors;
import java.util.function.DoubleFunction;

/**
 * A policy's bonuses at a horizon when swaption volatilities move too. The rate model's volatilities move in proportion.
 *
 * <p>A parabola runs through the values at today's level and at about the 0.5% and 99.5% quantiles of a year's
 * levels, and goes on straight outside them.
 */
record ScaledBonuses(BonusProxy calmer, BonusProxy wilder) {
    private static final double LOW = 0.6;
    private static final double HIGH = 1.7;

    static ScaledBonuses fitted(Policy policy, GaussianFactors rates, Proxies proxies, Horizon horizon) {
        DoubleFunction<BonusProxy> at = level -> proxies.fitted(
                new Policy(policy.schedule(), policy.profitShare(), policy.fund(), rates.scaled(level)),
                horizon.years());
        return new ScaledBonuses(at.apply(LOW), at.apply(HIGH));
    }

    /**
     * Takes the first so many values, by path, from today's volatility to the scenario's.
     *
     * @param volatilityMoves the surface's level over today's, less one
     */
    void move(double[] tenors, float[][] rateMoves, float[] volatilityMoves, int paths, double[] values) {
        double[] low = new double[paths];
        double[] high = new double[paths];
        calmer.values(tenors, rateMoves, paths, low);
        wilder.values(tenors, rateMoves, paths, high);
        for (int path = 0; path < paths; path++) {
            double below = (values[path] - low[path]) / (1 - LOW);
            double bend = ((high[path] - values[path]) / (HIGH - 1) - below) / (HIGH - LOW);
            double slope = below + bend * (1 - LOW);
            double move = volatilityMoves[path];
            double inside = Math.min(Math.max(move, LOW - 1), HIGH - 1);
            values[path] = Math.max(values[path] + slope * move + bend * inside * (2 * move - inside), 0);
        }
    }
}
