package dev.headroom.quant.pricing.coupons;

import com.opengamma.strata.basics.date.DayCounts;
import dev.headroom.quant.portfolio.DayCount;
import java.time.LocalDate;
import java.util.List;

/**
 * The time over which one coupon accrues.
 *
 * @param regularDates those of the schedule's cycle, from the last on or before the start to the first on or after the end
 * @param frequency regular periods a year
 */
public record CouponPeriod(LocalDate start, LocalDate end, List<LocalDate> regularDates, int frequency) {
    /** The share of a year's coupon that the whole period earns. */
    public double length(DayCount dayCount) {
        return accrued(dayCount, end);
    }

    /** The share of a year's coupon that has accrued by a date, which is at most the end. */
    public double accrued(DayCount dayCount, LocalDate date) {
        if (!date.isAfter(start)) {
            return 0;
        }
        return switch (dayCount) {
            case ACT_ACT -> regularPeriodsTo(date) / frequency;
            case ACT_ACT_ISDA -> DayCounts.ACT_ACT_ISDA.yearFraction(start, date);
            case ACT_360 -> DayCounts.ACT_360.yearFraction(start, date);
            case ACT_365 -> DayCounts.ACT_365F.yearFraction(start, date);
            case THIRTY_360 -> DayCounts.THIRTY_360_ISDA.yearFraction(start, date);
            case THIRTY_360_US -> DayCounts.THIRTY_U_360_EOM.yearFraction(start, date);
            case THIRTY_E_360 -> DayCounts.THIRTY_E_360.yearFraction(start, date);
        };
    }

    /**
     * ICMA's rule: the time is cut at the regular dates, and each piece counts as its share of that regular period.
     * Strata's version finds those dates by stepping from a coupon date, which loses the 29th or 30th in February.
     */
    private double regularPeriodsTo(LocalDate date) {
        double periods = 0;
        for (int i = 1; i < regularDates.size(); i++) {
            long from = regularDates.get(i - 1).toEpochDay();
            long to = regularDates.get(i).toEpochDay();
            long days = Math.min(date.toEpochDay(), to) - Math.max(start.toEpochDay(), from);
            periods += (double) Math.max(days, 0) / (to - from);
        }
        return periods;
    }
}
