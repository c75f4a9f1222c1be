package dev.headroom.quant.pricing.derivatives;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.portfolio.DayCount;
import dev.headroom.quant.portfolio.Position;
import dev.headroom.quant.pricing.Payment;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.pricing.coupons.CouponLeg;
import dev.headroom.quant.pricing.coupons.CouponPeriod;
import dev.headroom.quant.pricing.coupons.CouponSchedule;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The two legs of a swap, for a notional of one.
 *
 * @param annuity the fixed leg at a rate of one
 * @param rate the fixed rate, as a decimal
 * @param effective absent for a swap that began at some time before today
 */
record SwapLegs(
        CouponLeg annuity,
        CouponLeg floating,
        double rate,
        @Nullable LocalDate effective) {
    private static final int USUAL_FLOAT_FREQUENCY = 2;

    static SwapLegs of(Position position, PricingMarket market, Warnings warnings) {
        int frequency = Objects.requireNonNullElse(position.floatFrequency(), USUAL_FLOAT_FREQUENCY);
        require(
                frequency > 0 && 12 % frequency == 0,
                "the floating frequency of %s is %d; it must be 1, 2, 3, 4, 6 or 12 payments a year",
                position.id(),
                frequency);
        CouponSchedule schedule = CouponSchedule.of(position, market.asOf());
        List<CouponPeriod> periods = schedule.withFrequency(frequency).periodsAfter(market.asOf());
        warnIfUnfixed(position, periods.get(0), market, warnings);
        return new SwapLegs(
                CouponLeg.fixed(schedule.periodsAfter(market.asOf()), position.dayCount(), period -> 1, market),
                CouponLeg.floating(periods, DayCount.ACT_360, period -> 1, 0, position.fixingPct(), market),
                position.couponPct() / 100,
                schedule.effective());
    }

    /** Says so if today's rate stands in for a rate that was fixed on an earlier day. */
    static void warnIfUnfixed(Position position, CouponPeriod first, PricingMarket market, Warnings warnings) {
        if (position.fixingPct() == null && first.start().isBefore(market.asOf())) {
            warnings.add("No fixing_pct is given, so today's rate stands in for that of the running period", position);
        }
    }

    /** The payments to whoever receives the fixed rate on a notional. */
    List<Payment> payments(double notional) {
        return Stream.concat(times(annuity, notional * rate), times(floating, -notional))
                .toList();
    }

    /** The interest that has accrued to the receiver of the fixed rate. */
    double accrued() {
        return rate * annuity.accrued() - floating.accrued();
    }

    static double value(CouponLeg leg, ZeroCurve curve) {
        double sum = 0;
        for (Payment payment : leg.payments()) {
            sum += payment.amount() * curve.discount(payment.fixingYears());
        }
        return sum;
    }

    private static Stream<Payment> times(CouponLeg leg, double factor) {
        return leg.payments().stream()
                .map(payment -> new Payment(payment.fixingDay(), payment.day(), payment.amount() * factor));
    }
}
