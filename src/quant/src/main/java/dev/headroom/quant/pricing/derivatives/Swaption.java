package dev.headroom.quant.pricing.derivatives;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.volatility.VolatilitySurface;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.numerics.NormalFloats;
import dev.headroom.quant.pricing.MarketShock;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.List;

/**
 * The right to enter a swap, by Bachelier's formula on the fixed leg's annuity.
 *
 * <p>One that expires at t, before the horizon h, has by then become the swap or nothing. It is worth the swap times
 * the probability that it was exercised, given the swap rate at both ends of the Brownian bridge between them.
 *
 * @param side 1 for a receiver, −1 for a payer
 * @param expiry in years from today, like the maturity {@code years}
 */
record Swaption(
        double notional,
        int side,
        SwapLegs swap,
        double expiry,
        double years,
        VolatilitySurface surface,
        PricingMarket market)
        implements Derivative.Contract {
    /** The least deviation of a swap rate, which makes an option at its expiry its payoff. */
    private static final double CERTAIN = 1e-9;

    static Derivative.Kind<Swaption> kind(PricingMarket market, FactorId volatility) {
        return new Derivative.Kind<>(Swaption.class, List.of(market.basis().curve(), volatility), (all, horizon) -> {
            HorizonCurve curve = new HorizonCurve(market, horizon, all);
            List<AtHorizon> laidOut =
                    all.stream().map(one -> one.at(horizon, curve)).toList();
            return (paths, sum) -> {
                HorizonCurve.Scenarios scenarios = curve.in(paths);
                float[] scales = Derivative.volatilityScales(paths, volatility);
                float[][] scratch = new float[3][sum.length];
                laidOut.forEach(one -> one.addValue(scenarios, scales, scratch, sum));
            };
        });
    }

    @Override
    public double valueUnder(MarketShock shock) {
        ZeroCurve curve = Derivative.curve(market, shock);
        double annuity = SwapLegs.value(swap.annuity(), curve);
        double value = side * (swap.rate() * annuity - SwapLegs.value(swap.floating(), curve));
        return notional * OptionFormulas.bachelier(value, annuity * volatility(expiry) * Math.sqrt(expiry));
    }

    private double volatility(double toExpiry) {
        return surface.at(toExpiry, years - expiry);
    }

    private AtHorizon at(Horizon horizon, HorizonCurve curve) {
        double left = curve.remaining(expiry);
        double share = Math.min(expiry / horizon.years(), 1);
        double deviation =
                left > 0 ? volatility(left) * Math.sqrt(left) : volatility(expiry) * Math.sqrt(expiry * (1 - share));
        ZeroCurve today = market.riskFree();
        double moneyness =
                side * (swap.rate() - SwapLegs.value(swap.floating(), today) / SwapLegs.value(swap.annuity(), today));
        return new AtHorizon(
                this,
                curve.leg(swap.annuity().payments()),
                curve.leg(swap.floating().payments()),
                (float) Math.max(deviation, CERTAIN),
                (float) share,
                (float) moneyness);
    }

    /**
     * @param deviation of the swap rate at expiry, given what is known at the horizon
     * @param share of the time to the horizon that passes before expiry
     * @param moneyness today's, as a rate
     */
    private record AtHorizon(
            Swaption terms,
            HorizonCurve.Leg annuity,
            HorizonCurve.Leg floating,
            float deviation,
            float share,
            float moneyness) {
        void addValue(HorizonCurve.Scenarios scenarios, float[] scales, float[][] scratch, float[] sum) {
            float[] annuities = scratch[0];
            float[] swaps = scratch[1];
            float[] values = scratch[2];
            scenarios.value(annuity, annuities);
            scenarios.value(floating, swaps);
            Floats.scale(-terms.side, swaps, swaps);
            Floats.addScaled((float) (terms.side * terms.swap.rate()), annuities, swaps);
            if (share < 1) {
                exercised(annuities, swaps, values);
            } else {
                Floats.multiply(annuities, scales, annuities);
                Floats.scale(deviation, annuities, annuities);
                NormalFloats.positivePart(swaps, annuities, values);
            }
            Floats.addScaled((float) terms.notional, values, sum);
        }

        private void exercised(float[] annuities, float[] swaps, float[] values) {
            float known = (1 - share) * moneyness / deviation;
            float slope = share / deviation;
            for (int path = 0; path < values.length; path++) {
                annuities[path] = known + slope * swaps[path] / annuities[path];
            }
            NormalFloats.cumulative(annuities, values);
            Floats.multiply(swaps, values, values);
        }
    }
}
