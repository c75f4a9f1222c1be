package dev.headroom.quant.pricing.bonds;

import com.opengamma.strata.basics.date.DayCounts;
import dev.headroom.quant.portfolio.DayCount;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The time over which one coupon accrues. Dates are not adjusted for holidays.
 *
 * @param regularStart where the period would start if it were a whole one; before the start in a short first period
 */
public record CouponPeriod(LocalDate regularStart, LocalDate start, LocalDate end, int frequency) {
    /**
     * The periods that end after a date, oldest first, counted back from the maturity.
     *
     * @param frequency coupons a year; a divisor of 12
     * @param effectiveDate when the first coupon starts to accrue, if that is known
     */
    public static List<CouponPeriod> schedule(
            LocalDate after, LocalDate maturity, int frequency, @Nullable LocalDate effectiveDate) {
        LocalDate first = effectiveDate == null ? LocalDate.MIN : effectiveDate;
        List<CouponPeriod> periods = new ArrayList<>();
        LocalDate end = maturity;
        while (end.isAfter(after) && end.isAfter(first)) {
            LocalDate start = maturity.minusMonths((periods.size() + 1L) * (12 / frequency));
            periods.add(new CouponPeriod(start, start.isBefore(first) ? first : start, end, frequency));
            end = start;
        }
        Collections.reverse(periods);
        return periods;
    }

    /** The share of a year's coupon that has accrued by a date, which is at most the end. ACT/ACT is ICMA's. */
    public double accrued(DayCount dayCount, LocalDate date) {
        if (!date.isAfter(start)) {
            return 0;
        }
        return switch (dayCount) {
            case ACT_ACT ->
                (double) ChronoUnit.DAYS.between(start, date) / ChronoUnit.DAYS.between(regularStart, end) / frequency;
            case ACT_360 -> DayCounts.ACT_360.yearFraction(start, date);
            case ACT_365 -> DayCounts.ACT_365F.yearFraction(start, date);
            case THIRTY_360 -> DayCounts.THIRTY_360_ISDA.yearFraction(start, date);
            case THIRTY_E_360 -> DayCounts.THIRTY_E_360.yearFraction(start, date);
        };
    }
}
