package dev.headroom.quant.pricing.derivatives;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.volatility.VolatilitySurface;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.NormalFloats;
import dev.headroom.quant.pricing.FactorPaths;
import dev.headroom.quant.pricing.MarketShock;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.Arrays;
import java.util.List;

/**
 * A European option on an index, by Black and Scholes's formula with a continuous dividend yield.
 *
 * <p>Its volatility stays with its strike as the index moves; the volatility factor gives the rise in a crash. One that
 * expires at t, before the horizon h, is settled in cash on √(t / h) of the index's move from its forward value.
 *
 * @param side 1 for a call, −1 for a put
 * @param moneyness the strike over today's level
 * @param amount the number of units times today's level
 */
record EquityOption(
        double amount,
        int side,
        double moneyness,
        double dividends,
        double years,
        VolatilitySurface surface,
        FactorId index,
        PricingMarket market)
        implements Derivative.Contract {
    Derivative.Kind<EquityOption> kind(FactorId volatility) {
        return new Derivative.Kind<>(
                EquityOption.class, List.of(index, market.basis().curve(), volatility), (all, horizon) -> {
                    HorizonCurve curve = new HorizonCurve(market, horizon, all);
                    return (paths, sum) -> {
                        Scenarios scenarios = new Scenarios(paths, curve, volatility, this);
                        all.forEach(option -> scenarios.add(option, sum));
                    };
                });
    }

    @Override
    public double valueUnder(MarketShock shock) {
        double shares = shock.level(index) * Math.exp(-dividends * years);
        double cash = moneyness * Derivative.curve(market, shock).discount(years);
        double deviation = deviation(years);
        return amount
                * (side > 0
                        ? OptionFormulas.black(shares, cash, deviation)
                        : OptionFormulas.black(cash, shares, deviation));
    }

    private double deviation(double toExpiry) {
        return surface.at(toExpiry, moneyness) * Math.sqrt(toExpiry);
    }

    /** One thread's working space for the options on one index. Levels are over today's. */
    private static final class Scenarios {
        private final HorizonCurve curve;
        private final HorizonCurve.Scenarios rates;
        private final double horizon;
        private final float[] scales;
        private final float[] levels;
        private final float[] logLevels;
        private final float[] shifts;
        private final float[] distances;
        private final float[] odds;

        Scenarios(FactorPaths paths, HorizonCurve curve, FactorId volatility, EquityOption any) {
            this.curve = curve;
            rates = curve.in(paths);
            horizon = paths.horizon().years();
            scales = Derivative.volatilityScales(paths, volatility);
            levels = new float[paths.paths()];
            logLevels = new float[levels.length];
            shifts = new float[levels.length];
            distances = new float[levels.length];
            odds = new float[levels.length];
            float[][] moves = paths.moves(any.index);
            if (moves == null) {
                Arrays.fill(levels, (float) (curve.price(0) - 1));
            } else {
                System.arraycopy(moves[0], 0, levels, 0, levels.length);
            }
            Floats.log1p(levels, logLevels);
            for (int path = 0; path < levels.length; path++) {
                levels[path] += 1;
            }
        }

        void add(EquityOption option, float[] sum) {
            double left = curve.remaining(option.years);
            if (left > 0) {
                addOpen(option, left, sum);
            } else {
                addSettled(option, sum);
            }
        }

        private void addOpen(EquityOption option, double left, float[] sum) {
            double shares = Math.exp(-option.dividends * left);
            double cash = option.moneyness * curve.price(option.years);
            float forward = (float) Math.log(shares / cash);
            float deviation = (float) (option.side * option.deviation(left));
            rates.shift(left, shifts);
            for (int path = 0; path < sum.length; path++) {
                float own = deviation * scales[path];
                distances[path] = (forward + logLevels[path] + shifts[path]) / own + 0.5f * own;
            }
            NormalFloats.cumulative(distances, odds);
            Floats.multiply(odds, levels, odds);
            Floats.addScaled((float) (option.side * option.amount * shares), odds, sum);

            Floats.addScaled(-deviation, scales, distances);
            NormalFloats.cumulative(distances, odds);
            Floats.expm1(-1, shifts, shifts);
            float paid = (float) (option.side * option.amount * cash);
            for (int path = 0; path < sum.length; path++) {
                sum[path] -= paid * odds[path] * (1 + shifts[path]);
            }
        }

        private void addSettled(EquityOption option, float[] sum) {
            double share = Math.sqrt(option.years / horizon);
            double growth = Math.log(curve.price(0)) - option.dividends * horizon;
            double forward = Math.exp(-option.dividends * option.years)
                    / option.market.riskFree().discount(option.years);
            float level = (float) (option.side * forward * Math.exp(-share * growth));
            float strike = (float) (option.side * option.moneyness);
            Floats.expm1((float) share, logLevels, odds);
            for (int path = 0; path < sum.length; path++) {
                odds[path] = Math.max(level * (1 + odds[path]) - strike, 0);
            }
            Floats.addScaled((float) (option.amount * curve.price(option.years)), odds, sum);
        }
    }
}
