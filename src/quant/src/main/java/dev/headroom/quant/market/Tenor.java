package dev.headroom.quant.market;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.TextValue;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length of time in calendar months or in days, never both: {@code 10y}, {@code 6m}, {@code 4w}, {@code 1d}. */
public record Tenor(int months, int days) implements Comparable<Tenor>, TextValue {
    private static final int MAX_YEARS = 150;
    private static final Pattern FORM = Pattern.compile("(\\d{1,5}(?:\\.\\d{1,6})?) ?([dwmy])");

    public Tenor {
        require(
                (months > 0 && days == 0 && months <= 12 * MAX_YEARS)
                        || (days > 0 && months == 0 && days <= 365 * MAX_YEARS),
                "a tenor must be from 1d to %dy",
                MAX_YEARS);
    }

    public static Tenor ofYears(int years) {
        return new Tenor(12 * years, 0);
    }

    /** Reads a number and a unit. A length that is no whole number of months is rounded to days. */
    public static Tenor parse(String text) {
        Matcher matcher = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        require(matcher.matches(), "'%s' is not a tenor; write a number and d, w, m or y, such as 6m or 10y", text);
        BigDecimal count = new BigDecimal(matcher.group(1));
        return switch (matcher.group(2)) {
            case "d" -> ofDays(count.doubleValue());
            case "w" -> ofDays(7 * count.doubleValue());
            case "m" -> ofMonths(count.doubleValue());
            default -> ofMonths(count.multiply(BigDecimal.valueOf(12)).doubleValue());
        };
    }

    private static Tenor ofMonths(double months) {
        return months == Math.rint(months) ? new Tenor((int) months, 0) : ofDays(months * 365 / 12);
    }

    private static Tenor ofDays(double days) {
        return new Tenor(0, (int) Math.round(days));
    }

    /** The length in years: twelve months or 365 days to the year. */
    public double years() {
        return months / 12.0 + days / 365.0;
    }

    /** The unadjusted date that lies this far after another. */
    public LocalDate after(LocalDate date) {
        return date.plusMonths(months).plusDays(days);
    }

    @Override
    public int compareTo(Tenor other) {
        return Double.compare(years(), other.years());
    }

    @Override
    public String toString() {
        if (months > 0) {
            return months % 12 == 0 ? months / 12 + "y" : months + "m";
        }
        return days % 7 == 0 ? days / 7 + "w" : days + "d";
    }
}
