package dev.headroom.quant.pricing.coupons;

import dev.headroom.quant.market.Years;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The coupons of a bond, or of one leg of a swap, that are still to be paid.
 *
 * @param accrued the part of the running coupon that has been earned
 */
public record CouponLeg(List<Payment> payments, double accrued) {

    /** Coupons at a fixed rate, given the amount that accrues in a year during each period. */
    public static CouponLeg fixed(
            List<CouponPeriod> periods,
            DayCount dayCount,
            ToDoubleFunction<CouponPeriod> annual,
            PricingMarket market) {
        List<Payment> payments = new ArrayList<>();
        double accrued = 0;
        for (CouponPeriod period : periods) {
            double amount = annual.applyAsDouble(period);
            accrued += amount * period.accrued(dayCount, market.asOf());
            payments.add(Payment.fixed(market.daysTo(period.end()), amount * period.length(dayCount)));
        }
        return new CouponLeg(payments, accrued);
    }

    /**
     * Coupons at the risk-free rate of each period, plus a margin.
     *
     * @param margin a year, as a decimal
     * @param fixingPct the running period's rate, without the margin, if it is known
     */
    public static CouponLeg floating(
            List<CouponPeriod> periods,
            DayCount dayCount,
            ToDoubleFunction<CouponPeriod> notionals,
            double margin,
            @Nullable Double fixingPct,
            PricingMarket market) {
        List<Payment> payments = new ArrayList<>();
        double accrued = 0;
        for (CouponPeriod period : periods) {
            int start = market.daysTo(period.start());
            int end = market.daysTo(period.end());
            double notional = notionals.applyAsDouble(period);
            double length = period.length(dayCount);
            if (start > 0) {
                payments.add(new Payment(start, end, notional));
                payments.add(Payment.fixed(end, notional * margin * length - notional));
            } else {
                double coupon = notional * (runningInterest(period, dayCount, fixingPct, market) + margin * length);
                accrued = length > 0 ? coupon * period.accrued(dayCount, market.asOf()) / length : 0;
                payments.add(Payment.fixed(end, coupon));
            }
        }
        return new CouponLeg(payments, accrued);
    }

    /** What one unit earns in a period that has begun. Without a fixing, today's rate for its length stands in. */
    public static double runningInterest(
            CouponPeriod period, DayCount dayCount, @Nullable Double fixingPct, PricingMarket market) {
        return fixingPct == null
                ? 1 / market.riskFree().discount(Years.between(period.start(), period.end())) - 1
                : fixingPct / 100 * period.length(dayCount);
    }

    /** These coupons and others. */
    public CouponLeg and(CouponLeg others) {
        return new CouponLeg(
                Stream.concat(payments.stream(), others.payments.stream()).toList(), accrued + others.accrued);
    }
}
