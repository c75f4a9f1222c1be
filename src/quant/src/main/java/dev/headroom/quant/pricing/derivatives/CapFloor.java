package dev.headroom.quant.pricing.derivatives;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.Horizon;
import dev.headroom.quant.market.Years;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.market.volatility.VolatilitySurface;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.MarketShock;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PilotPaths;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.RateShifts;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.pricing.coupons.CouponLeg;
import dev.headroom.quant.pricing.coupons.CouponPeriod;
import dev.headroom.quant.pricing.coupons.CouponSchedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A cap or a floor: Bachelier's formula for each period, at the one volatility for its maturity.
 *
 * <p>A period whose rate is fixed before the horizon keeps today's value, grown to its payment, just as a swap's is
 * fixed at today's forward rate. A cap less a floor is then a swap in every scenario.
 *
 * @param side 1 for a cap, −1 for a floor
 * @param running what the period that has begun will pay, if there is one
 * @param volatility the factor that moves the surface
 */
record CapFloor(
        double notional,
        int side,
        List<Payment> running,
        List<Caplet> caplets,
        double years,
        VolatilitySurface surface,
        FactorId volatility,
        PricingMarket market,
        PilotPaths pilot)
        implements Derivative.Contract {
    /**
     * One period that has not begun. Its start and end are in years from today.
     *
     * @param length by the day count
     * @param repaid one plus the interest at the strike
     */
    record Caplet(double start, double end, double length, double repaid) {}

    static CapFloor of(
            Position position,
            VolatilitySurface surface,
            FactorId volatility,
            PricingMarket market,
            PilotPaths pilot,
            Warnings warnings) {
        int side = position.type() == PositionType.CAP ? 1 : -1;
        CouponSchedule schedule = CouponSchedule.of(position, market.asOf());
        List<Payment> running = new ArrayList<>();
        List<Caplet> caplets = new ArrayList<>();
        for (CouponPeriod period : schedule.periodsAfter(market.asOf())) {
            double length = period.length(position.dayCount());
            double atStrike = length * position.couponPct() / 100;
            if (period.start().isAfter(market.asOf())) {
                caplets.add(new Caplet(
                        Years.between(market.asOf(), period.start()),
                        Years.between(market.asOf(), period.end()),
                        length,
                        1 + atStrike));
            } else {
                SwapLegs.warnIfUnfixed(position, period, market, warnings);
                double interest = CouponLeg.runningInterest(period, position.dayCount(), position.fixingPct(), market);
                running.add(Payment.fixed(
                        market.daysTo(period.end()), position.notional() * Math.max(side * (interest - atStrike), 0)));
            }
        }
        if (!caplets.isEmpty() && caplets.get(caplets.size() / 2).start() <= Horizon.ONE_YEAR.years()) {
            warnings.add("Most of its periods are fixed within the year, and the SCR has no risk for those", position);
        }
        double years = Years.between(market.asOf(), schedule.maturity());
        return new CapFloor(position.notional(), side, running, caplets, years, surface, volatility, market, pilot);
    }

    Derivative.Kind<CapFloor> kind() {
        return new Derivative.Kind<>(CapFloor.class, List.of(market.basis().curve(), volatility), CapletTables::new);
    }

    @Override
    public double valueUnder(MarketShock shock) {
        ZeroCurve curve = Derivative.curve(market, shock);
        double sum = 0;
        for (Payment payment : running) {
            sum += payment.amount() * curve.discount(payment.years());
        }
        double vol = surface.at(years, 0);
        for (Caplet caplet : caplets) {
            sum += value(
                    side,
                    caplet,
                    curve.discount(caplet.start()),
                    curve.discount(caplet.end()),
                    vol * Math.sqrt(caplet.start()));
        }
        return sum;
    }

    /** The payments of the periods that have begun by a horizon. A cap's later periods are a floor's plus a swap's, so those too. */
    List<Payment> certainAt(Horizon horizon) {
        ZeroCurve curve = market.riskFree();
        List<Payment> payments = new ArrayList<>(running);
        for (Caplet caplet : caplets) {
            if (caplet.start() <= horizon.years()) {
                double atEnd = curve.discount(caplet.end());
                double value = value(
                        side,
                        caplet,
                        curve.discount(caplet.start()),
                        atEnd,
                        surface.at(years, 0) * Math.sqrt(caplet.start()));
                payments.add(payment(caplet.end(), value / atEnd));
            } else if (side > 0) {
                payments.add(payment(caplet.start(), notional));
                payments.add(payment(caplet.end(), -notional * caplet.repaid()));
            }
        }
        return payments;
    }

    List<Caplet> openAt(Horizon horizon) {
        return caplets.stream()
                .filter(caplet -> caplet.start() > horizon.years())
                .toList();
    }

    /** The deviation of an open period's rate, seen from a horizon at which the surface is today's. */
    double deviationAt(Horizon horizon, Caplet caplet) {
        return surface.at(years - horizon.years(), 0) * Math.sqrt(caplet.start() - horizon.years());
    }

    /** The tables against the formula, on the periods that they hold. */
    @Override
    public double proxyError() {
        Horizon horizon = pilot.horizon();
        float[] tabulated = new float[pilot.paths()];
        new CapletTables(List.of(this), horizon).addFloorlets(pilot, tabulated);
        float[] scales = Derivative.volatilityScales(pilot, volatility);
        RateShifts shifts = pilot.rates();
        double[] exact = new double[tabulated.length];
        for (Caplet caplet : openAt(horizon)) {
            double[] atStart = prices(caplet.start() - horizon.years(), shifts);
            double[] atEnd = prices(caplet.end() - horizon.years(), shifts);
            double deviation = deviationAt(horizon, caplet);
            for (int path = 0; path < exact.length; path++) {
                exact[path] += value(-1, caplet, atStart[path], atEnd[path], scales[path] * deviation);
            }
        }
        return pilot.rootMeanSquare(path -> tabulated[path] - exact[path]);
    }

    private static Payment payment(double years, double amount) {
        return Payment.fixed((int) Math.round(years * PricingMarket.DAYS_A_YEAR), amount);
    }

    private double[] prices(double maturity, RateShifts shifts) {
        float[] moved = shifts.at(maturity, pilot.paths());
        double still = market.riskFree().discount(maturity);
        double[] prices = new double[moved.length];
        Arrays.setAll(prices, path -> still * Math.exp(-moved[path]));
        return prices;
    }

    private double value(int sign, Caplet caplet, double priceAtStart, double priceAtEnd, double deviation) {
        return notional
                * OptionFormulas.bachelier(
                        sign * (priceAtStart - caplet.repaid() * priceAtEnd), priceAtEnd * caplet.length() * deviation);
    }
}
