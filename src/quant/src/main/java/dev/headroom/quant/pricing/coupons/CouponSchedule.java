package dev.headroom.quant.pricing.coupons;

import static dev.headroom.quant.BadInputException.require;

import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.RollConvention;
import com.opengamma.strata.basics.schedule.RollConventions;
import com.opengamma.strata.basics.schedule.StubConvention;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.portfolio.Position;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The dates on which coupons are paid, not adjusted for holidays.
 *
 * <p>They run back from the last coupon date or, without one, from the maturity. If the first coupon date is not on the
 * maturity's cycle they run forward from it, and the last period is short.
 *
 * @param frequency coupons a year; a divisor of 12
 * @param effective when the first coupon starts to accrue, if that is known
 * @param firstCoupon ends a first period that may be long
 * @param lastCoupon starts a final period that may be short or long
 * @param endOfMonth whether dates stay at month-ends when the date that they run from is one
 */
public record CouponSchedule(
        int frequency,
        @Nullable LocalDate effective,
        @Nullable LocalDate firstCoupon,
        @Nullable LocalDate lastCoupon,
        LocalDate maturity,
        boolean endOfMonth) {
    private static final int LONGEST_YEARS = 150;

    /** Regular dates without end: the anchor, and every so many months before and after it. */
    private record Cycle(LocalDate anchor, int months, RollConvention roll) {
        boolean has(LocalDate date) {
            return monthsTo(date) % months == 0 && roll.matches(date);
        }

        /** The dates from a period before one date to a period after another. */
        List<LocalDate> around(LocalDate from, LocalDate to) {
            return PeriodicSchedule.of(
                            roll.adjust(anchor.plusMonths((Math.floorDiv(monthsTo(from), months) - 1) * months)),
                            roll.adjust(anchor.plusMonths((Math.floorDiv(monthsTo(to), months) + 1) * months)),
                            Frequency.ofMonths(months),
                            BusinessDayAdjustment.NONE,
                            StubConvention.NONE,
                            roll)
                    .createUnadjustedDates();
        }

        private long monthsTo(LocalDate date) {
            return date.getLong(ChronoField.PROLEPTIC_MONTH) - anchor.getLong(ChronoField.PROLEPTIC_MONTH);
        }
    }

    /**
     * The schedule of a position's columns.
     *
     * @throws BadInputException naming the position, if they contradict each other
     */
    public static CouponSchedule of(Position position, LocalDate asOf) {
        require(position.frequency() > 0, "%s has a frequency of 0; give its number of payments a year", position.id());
        boolean byDefault = position.maturity() != null && position.maturity().term() == null;
        LocalDate maturity = maturityOf(position, asOf);
        CouponSchedule schedule = new CouponSchedule(
                position.frequency(),
                position.effectiveTerm() == null
                        ? position.effectiveDate()
                        : position.effectiveTerm().after(asOf),
                position.firstCouponDate(),
                maturity.equals(position.lastCouponDate()) ? null : position.lastCouponDate(),
                maturity,
                Objects.requireNonNullElse(position.endOfMonth(), byDefault));
        schedule.check(position.id(), asOf);
        return schedule;
    }

    /** A position's maturity; refused if it has none, or one too far away to mean it. */
    public static LocalDate maturityOf(Position position, LocalDate asOf) {
        Maturity maturity = position.maturity();
        if (maturity == null) {
            throw new BadInputException(position.id() + " has no maturity; give a date or a term such as 7y");
        }
        LocalDate date = maturity.seenFrom(asOf);
        require(
                !date.isAfter(asOf.plusYears(LONGEST_YEARS)),
                "%s matures on %s, over %d years away; for a perpetual, give its call date or a term such as 100y",
                position.id(),
                date,
                LONGEST_YEARS);
        return date;
    }

    /** The schedule of another leg of the same swap. It keeps the irregular periods if it has all of this one's dates. */
    public CouponSchedule withFrequency(int other) {
        boolean fits = other % frequency == 0;
        return new CouponSchedule(
                other, effective, fits ? firstCoupon : null, fits ? lastCoupon : null, maturity, endOfMonth);
    }

    /** The periods that end after a date, oldest first. */
    public List<CouponPeriod> periodsAfter(LocalDate date) {
        LocalDate from = Stream.of(
                        date, firstCoupon != null && firstCoupon.isAfter(date) ? effective : null, lastCoupon)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        List<LocalDate> regular = cycle().around(from, maturity);
        List<LocalDate> ends = new ArrayList<>(regular);
        ends.remove(0);
        ends.removeIf(end -> !isCouponDate(end));
        ends.add(maturity);

        List<CouponPeriod> periods = new ArrayList<>();
        int first = 0;
        LocalDate start = effective != null && effective.isAfter(regular.get(0)) ? effective : regular.get(0);
        if (effective == null && firstCoupon != null && firstCoupon.isAfter(date)) {
            start = cycle().roll().adjust(firstCoupon.minusMonths(12 / frequency));
        }
        for (LocalDate end : ends) {
            while (!regular.get(first + 1).isAfter(start)) {
                first++;
            }
            int last = first + 1;
            while (regular.get(last).isBefore(end)) {
                last++;
            }
            if (end.isAfter(date)) {
                periods.add(new CouponPeriod(start, end, regular.subList(first, last + 1), frequency));
            }
            start = end;
        }
        return periods;
    }

    /** Whether a date of the cycle ends a period before the last. */
    private boolean isCouponDate(LocalDate date) {
        return date.isBefore(maturity)
                && (effective == null || date.isAfter(effective))
                && (firstCoupon == null || !date.isBefore(firstCoupon))
                && (lastCoupon == null || !date.isAfter(lastCoupon));
    }

    private Cycle cycle() {
        Cycle back = cycle(lastCoupon == null ? maturity : lastCoupon, endOfMonth);
        if (firstCoupon == null || back.has(firstCoupon)) {
            return back;
        }
        // Two dates that do not both end a month show which day is meant.
        return cycle(firstCoupon, endOfMonth && lastCoupon == null);
    }

    private Cycle cycle(LocalDate anchor, boolean keepMonthEnd) {
        RollConvention roll = keepMonthEnd && anchor.getDayOfMonth() == anchor.lengthOfMonth()
                ? RollConventions.EOM
                : RollConvention.ofDayOfMonth(anchor.getDayOfMonth());
        return new Cycle(anchor, 12 / frequency, roll);
    }

    private void check(String id, LocalDate asOf) {
        require(
                effective == null || effective.isBefore(maturity),
                "the effective date of %s is not before its maturity",
                id);
        int months = 12 / frequency;
        if (firstCoupon != null) {
            require(!firstCoupon.isAfter(maturity), "the first coupon date of %s is after its maturity", id);
            require(
                    effective == null || firstCoupon.isAfter(effective),
                    "the first coupon date of %s is not after its effective date",
                    id);
            require(
                    effective != null || !firstCoupon.minusMonths(months).isAfter(asOf),
                    "the first coupon of %s is over a period away; give the effective date, from which it accrues",
                    id);
        }
        if (lastCoupon != null) {
            require(lastCoupon.isBefore(maturity), "the last coupon date of %s is after its maturity", id);
            require(
                    effective == null || !lastCoupon.isBefore(effective),
                    "the last coupon date of %s is before its effective date",
                    id);
            require(
                    !lastCoupon.plusMonths(Math.max(2 * months, 12)).isBefore(maturity),
                    "the last coupon date of %s is over two periods before its maturity; give the last regular date of"
                            + " the schedule, not that of the latest payment",
                    id);
            require(
                    firstCoupon == null || (!firstCoupon.isAfter(lastCoupon) && cycle().has(lastCoupon)),
                    "the last coupon date of %s is not a whole number of periods after its first; correct one, or the frequency",
                    id);
        }
    }
}
