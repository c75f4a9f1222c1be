package dev.headroom.quant.pricing.bonds;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.portfolio.DatedAmount;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.portfolio.PositionType;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.coupons.CouponLeg;
import dev.headroom.quant.pricing.coupons.CouponPeriod;
import dev.headroom.quant.pricing.coupons.CouponSchedule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What a bond or a floater has still to pay, if it is not called. */
final class BondTerms {
    /** Repayments may exceed 100% by this much, since each is rounded. */
    private static final double ROUNDING_PCT = 0.01;

    private final Position position;
    private final PricingMarket market;
    private final LocalDate maturity;
    private final List<CouponPeriod> periods;
    private final CouponLeg coupons;

    BondTerms(Position position, PricingMarket market) {
        this.position = position;
        this.market = market;
        maturity = CouponSchedule.maturityOf(position, market.asOf());
        boolean floats = position.type() == PositionType.FLOATER;
        require(
                !floats || position.frequency() > 0,
                "%s is a floater with a frequency of 0; give its resets a year",
                position.id());
        require(
                position.frequency() > 0 || position.couponPct() == 0,
                "%s has a coupon but a frequency of 0; give the number of coupons a year",
                position.id());
        periods = floats || position.couponPct() != 0
                ? CouponSchedule.of(position, market.asOf()).periodsAfter(market.asOf())
                : List.of();
        checkRedemptions();
        double rate = position.couponPct() / 100;
        coupons = floats
                ? CouponLeg.floating(periods, position.dayCount(), this::owedDuring, rate, position.fixingPct(), market)
                : CouponLeg.fixed(periods, position.dayCount(), this::annualCoupon, market);
    }

    /** Coupons, then repayments. */
    List<Payment> payments() {
        List<Payment> payments = new ArrayList<>(coupons.payments());
        position.redemptions().stream()
                .map(DatedAmount::date)
                .filter(date -> date.isAfter(market.asOf()) && date.isBefore(maturity))
                .distinct()
                .sorted()
                .forEach(date -> payments.add(
                        Payment.fixed(market.daysTo(date), owedAfter(date.minusDays(1)) - owedAfter(date))));
        payments.add(Payment.fixed(market.daysTo(maturity), owedAfter(maturity.minusDays(1))));
        return payments;
    }

    double accrued() {
        return coupons.accrued();
    }

    /** The value at a clean price per 100 still owed. */
    double valueAt(double price) {
        return owedAfter(market.asOf()) * price / 100 + accrued();
    }

    /** What each call that is still to come pays, soonest first. One at the end of the bond's life is its redemption. */
    List<Payment> calls() {
        NavigableMap<LocalDate, DatedAmount> byDate = new TreeMap<>();
        for (DatedAmount call : position.calls()) {
            require(
                    call.pct() > 0 && call.pct() < 1000,
                    "the call price of %s on %s must be per 100, and above 0",
                    position.id(),
                    call.date());
            require(
                    !call.date().isAfter(maturity),
                    "%s has a call on %s, after its maturity",
                    position.id(),
                    call.date());
            DatedAmount other = byDate.put(call.date(), call);
            require(
                    other == null || other.equals(call),
                    "%s has two call prices on %s; keep one",
                    position.id(),
                    call.date());
        }
        return byDate.subMap(market.asOf(), false, maturity, false).values().stream()
                .filter(call -> owedAfter(call.date()) != 0)
                .map(this::onCall)
                .toList();
    }

    /** What a fixed-rate bond pays if it is called, with accrued interest, besides what is due on that day anyway. */
    private Payment onCall(DatedAmount call) {
        double accrued = periods.stream()
                .filter(period -> period.end().isAfter(call.date()))
                .mapToDouble(period -> annualCoupon(period) * period.accrued(position.dayCount(), call.date()))
                .sum();
        return Payment.fixed(market.daysTo(call.date()), owedAfter(call.date()) * call.pct() / 100 + accrued);
    }

    /** The notional that is left once a day's repayments have been made. */
    double owedAfter(LocalDate date) {
        double repaid = 0;
        for (DatedAmount redemption : position.redemptions()) {
            repaid += redemption.date().isAfter(date) ? 0 : redemption.pct();
        }
        return position.notional() * Math.max(1 - repaid / 100, 0);
    }

    private double owedDuring(CouponPeriod period) {
        return owedAfter(period.end().minusDays(1));
    }

    private double annualCoupon(CouponPeriod period) {
        return owedDuring(period) * position.couponPct() / 100;
    }

    private void checkRedemptions() {
        double total = 0;
        for (DatedAmount redemption : position.redemptions()) {
            LocalDate date = redemption.date();
            require(
                    redemption.pct() >= 0,
                    "%s repays %s%% on %s; give a percent above 0",
                    position.id(),
                    redemption.pct(),
                    date);
            require(!date.isAfter(maturity), "%s has a redemption on %s, after its maturity", position.id(), date);
            require(
                    !date.isAfter(market.asOf())
                            || periods.isEmpty()
                            || periods.stream().anyMatch(period -> period.end().equals(date)),
                    "%s has a redemption on %s, which is not one of its coupon dates; give dates without holiday adjustment",
                    position.id(),
                    date);
            total += redemption.pct();
        }
        require(
                total <= 100 + ROUNDING_PCT,
                "the redemptions of %s add up to %.2f%% of its notional; they must not exceed 100",
                position.id(),
                total);
    }
}
