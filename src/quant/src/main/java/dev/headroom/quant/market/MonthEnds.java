package dev.headroom.quant.market;

import java.time.DayOfWeek;
import java.time.LocalDate;

/** Where months end in a market that is closed at weekends. */
public final class MonthEnds {
    private MonthEnds() {}

    /** The last weekday of a date's month. */
    public static LocalDate lastWeekday(LocalDate inMonth) {
        return weekday(inMonth.withDayOfMonth(inMonth.lengthOfMonth()));
    }

    /** The weekday that ends a period of whole months; from the end of a month, that is the end of another. */
    public static LocalDate later(LocalDate date, int months) {
        LocalDate later = date.plusMonths(months);
        return date.isBefore(lastWeekday(date)) ? weekday(later) : lastWeekday(later);
    }

    private static LocalDate weekday(LocalDate onOrBefore) {
        return onOrBefore.minusDays(Math.max(onOrBefore.getDayOfWeek().getValue() - DayOfWeek.FRIDAY.getValue(), 0));
    }
}
