package dev.headroom.quant.pricing.derivatives;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.numerics.Floats;
import dev.headroom.quant.pricing.FactorPaths;
import dev.headroom.quant.pricing.MarketShock;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The purchase of an amount of one currency for an amount of another, each on its own currency's curve. If it settles
 * before the horizon, both amounts are held as cash until then.
 *
 * @param bought in the foreign currency
 * @param paid in the position's own
 */
record CurrencyForward(double bought, double paid, int day, PricingMarket own, PricingMarket foreign)
        implements Derivative.Contract {
    /** The two curves, and the rate of each currency that is not the reporting one. */
    static List<FactorId> factors(String own, String foreign, String reporting) {
        List<FactorId> factors = new ArrayList<>(List.of(FactorId.rates(own), FactorId.rates(foreign)));
        Stream.of(foreign, own)
                .filter(currency -> !currency.equals(reporting))
                .forEach(currency -> factors.add(FactorId.fx(reporting, currency)));
        return factors;
    }

    Derivative.Kind<CurrencyForward> kind() {
        List<FactorId> factors = factors(own.basis().currency(), foreign.basis().currency(), own.reportingCurrency());
        return new Derivative.Kind<>(CurrencyForward.class, factors, this::kernel);
    }

    @Override
    public double years() {
        return day / PricingMarket.DAYS_A_YEAR;
    }

    @Override
    public double valueUnder(MarketShock shock) {
        return bought * Derivative.curve(foreign, shock).discount(years()) * rate(foreign, shock) / rate(own, shock)
                - paid * Derivative.curve(own, shock).discount(years());
    }

    private Derivative.Kernel kernel(List<CurrencyForward> all, Horizon horizon) {
        HorizonCurve ownCurve = new HorizonCurve(own, horizon, all);
        HorizonCurve foreignCurve = new HorizonCurve(foreign, horizon, all);
        HorizonCurve.Leg paying = ownCurve.leg(
                all.stream().map(one -> Payment.fixed(one.day, one.paid)).toList());
        HorizonCurve.Leg receiving = foreignCurve.leg(
                all.stream().map(one -> Payment.fixed(one.day, one.bought)).toList());
        return (paths, sum) -> {
            float[] values = new float[sum.length];
            ownCurve.in(paths).value(paying, values);
            Floats.addScaled(-1, values, sum);
            foreignCurve.in(paths).value(receiving, values);
            float[] foreignRates = rates(foreign, paths);
            float[] ownRates = rates(own, paths);
            for (int path = 0; path < sum.length; path++) {
                sum[path] += values[path] * foreignRates[path] / ownRates[path];
            }
        };
    }

    /** The price of a market's currency in the reporting one, after a shock. */
    private static double rate(PricingMarket market, MarketShock shock) {
        String currency = market.basis().currency();
        String reporting = market.reportingCurrency();
        return currency.equals(reporting)
                ? 1
                : market.exchangeRate(currency) * shock.level(FactorId.fx(reporting, currency));
    }

    /** The same at the horizon, by path. */
    private static float[] rates(PricingMarket market, FactorPaths paths) {
        String currency = market.basis().currency();
        String reporting = market.reportingCurrency();
        double today = market.exchangeRate(currency);
        float[][] moves = paths.moves(FactorId.fx(reporting, currency));
        float[] rates = new float[paths.paths()];
        if (moves == null) {
            double years = paths.horizon().years();
            Arrays.fill(rates, (float) (today
                    * market.riskFree().discount(years)
                    / market.in(reporting).riskFree().discount(years)));
        } else {
            Arrays.fill(rates, (float) today);
            Floats.addScaled((float) today, moves[0], rates);
        }
        return rates;
    }
}
