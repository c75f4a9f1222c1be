package dev.headroom.quant.pricing.coupons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.StubConvention;
import dev.headroom.quant.portfolio.DayCount;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CouponScheduleTest {
    private static final LocalDate TODAY = date("2025-08-29");

    @Test
    void aFebruaryMaturityPaysAtTheEndOfAugustUnlessToldNotTo() {
        assertThat(first(new CouponSchedule(2, null, null, null, date("2031-02-28"), true))
                        .accrued(DayCount.ACT_ACT, TODAY))
                .isCloseTo(182.0 / 184 / 2, within(1e-15));
        assertThat(first(new CouponSchedule(2, null, null, null, date("2031-02-28"), false))
                        .start())
                .isEqualTo("2025-08-28");
    }

    @Test
    void aLongFirstPeriodIsCutAtTheRegularDates() {
        CouponPeriod period =
                first(new CouponSchedule(2, date("2025-03-11"), date("2025-10-31"), null, date("2030-04-30"), true));

        assertThat(period.length(DayCount.ACT_ACT)).isCloseTo((50.0 / 181 + 1) / 2, within(1e-15));
    }

    @Test
    void aLongLastPeriodIsCutAtTheRegularDates() {
        CouponPeriod period = first(new CouponSchedule(2, null, null, date("2025-02-05"), date("2025-11-14"), true));

        assertThat(period.length(DayCount.ACT_ACT)).isCloseTo((1 + 101.0 / 184) / 2, within(1e-15));
    }

    @Test
    void theTwoThirty360sDifferInFebruary() {
        CouponPeriod period = first(new CouponSchedule(1, null, null, null, date("2030-02-28"), true));

        assertThat(period.accrued(DayCount.THIRTY_360_US, TODAY)).isEqualTo(179 / 360.0);
        assertThat(period.accrued(DayCount.THIRTY_360, TODAY)).isEqualTo(181 / 360.0);
    }

    @Property(seed = "1", tries = 300)
    void theDatesAreThoseOfAWholeScheduleFromTheEffectiveDate(
            @ForAll @IntRange(min = -900, max = 400) int start,
            @ForAll @IntRange(min = 1200, max = 4000) int end,
            @ForAll @IntRange(min = 0, max = 2) int doublings,
            @ForAll boolean endOfMonth,
            @ForAll boolean lateInMonth) {
        LocalDate effective = TODAY.plusDays(start);
        LocalDate day = TODAY.plusDays(end);
        LocalDate maturity = lateInMonth ? day.withDayOfMonth(day.lengthOfMonth() - end % 3) : day;
        int frequency = 1 << doublings;
        List<List<LocalDate>> expected = PeriodicSchedule.of(
                        effective,
                        maturity,
                        Frequency.ofMonths(12 / frequency),
                        BusinessDayAdjustment.NONE,
                        StubConvention.SHORT_INITIAL,
                        endOfMonth)
                .createSchedule(ReferenceData.minimal())
                .getPeriods()
                .stream()
                .filter(period -> period.getEndDate().isAfter(TODAY))
                .map(period -> List.of(period.getStartDate(), period.getEndDate()))
                .toList();

        assertThat(new CouponSchedule(frequency, effective, null, null, maturity, endOfMonth).periodsAfter(TODAY))
                .map(period -> List.of(period.start(), period.end()))
                .isEqualTo(expected);
    }

    private static CouponPeriod first(CouponSchedule schedule) {
        return schedule.periodsAfter(TODAY).get(0);
    }

    private static LocalDate date(String text) {
        return LocalDate.parse(text);
    }
}
