package dev.headroom.ingest.table;

import dev.headroom.quant.Labels;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one column, whose cells together settle whether 03/04/2024 is in March or April. */
public final class Dates {
    /** Which number comes first in a date that ends with its year. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** What the dates are of, which decides the century of a year in two digits. */
    public enum Era {
        /** From 1950 to 2049. A month with no day stands for its last day. */
        HISTORY,
        /** From 2000 to 2099. The day must be given. */
        MATURITIES
    }

    static final LocalDate SERIAL_EPOCH = LocalDate.of(1899, 12, 30);

    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? )\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]m)? ?(?:z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?$");
    private static final String NAME = "(?<m>\\p{L}{3,10})\\.?";
    private static final String DAY = "(?<d>\\d{1,2})(?:st|nd|rd|th|\\.)?";
    private static final String YEAR = "(?<y>\\d{4}|\\d\\d)";
    private static final Pattern EITHER_ORDER = Pattern.compile("(?<d>\\d{1,2})([-/. ]) ?(?<m>\\d{1,2})\\2 ?" + YEAR);
    private static final Pattern SERIAL = Pattern.compile("([1-9]\\d{4})(?:[.,]0+)?");
    private static final List<Pattern> DAYS = List.of(
            Pattern.compile("(?<y>\\d{4})[-/. \u5E74](?<m>\\d{1,2})[-/. \u6708](?<d>\\d{1,2})[.\u65E5]?"),
            Pattern.compile("(?<y>(?:19|2\\d)\\d\\d)(?<m>\\d\\d)(?<d>\\d\\d)(?:[.,]0)?"),
            Pattern.compile(DAY + "[-/ ]?" + NAME + "[-/, ]{0,2}" + YEAR),
            Pattern.compile("(?:\\p{L}{3,9},? )?" + NAME + "[-/ ]?" + DAY + "[-/, ]{1,2}" + YEAR),
            Pattern.compile("\\p{L}{3,9},? " + DAY + " " + NAME + " " + YEAR),
            Pattern.compile("(?<y>\\d{4})[-/ ]" + NAME + "[-/ ]" + DAY));
    private static final List<Pattern> MONTHS = List.of(
            Pattern.compile("(?<y>\\d{4})(?:[-/]|-?m)(?<m>\\d{1,2})"),
            Pattern.compile("(?<y>(?:19|20)\\d\\d)(?<m>0[1-9]|1[0-2])"),
            Pattern.compile("(?<m>\\d{1,2})[-/](?<y>\\d{4})"),
            Pattern.compile(NAME + "[-/ ]" + YEAR),
            Pattern.compile("(?<y>\\d{4})[-/ ]?" + NAME));

    private final int column;
    private final Era era;
    private final @Nullable DateOrder order;
    private final Map<String, LocalDate> known = new HashMap<>();

    /** Looks through the column. The fallback serves only where no cell of it shows the order. */
    public Dates(List<Row> rows, int column, Era era, @Nullable DateOrder fallback) {
        this.column = column;
        this.era = era;
        Map<String, Row> distinct = new LinkedHashMap<>();
        rows.forEach(row -> distinct.putIfAbsent(row.text(column), row));
        DateOrder shown = shownOrder(List.copyOf(distinct.values()));
        this.order = shown == null ? fallback : shown;
    }

    /** The order that the column shows, or else the fallback. */
    public @Nullable DateOrder order() {
        return order;
    }

    /** Whether the text has the shape of a date; the date need not exist. */
    public static boolean isDate(String text) {
        String date = withoutTime(text);
        if (EITHER_ORDER.matcher(date).matches() || SERIAL.matcher(date).matches()) {
            return true;
        }
        return match(DAYS, date) != null || match(MONTHS, date) != null;
    }

    /** The date in this row's cell of the column. */
    public LocalDate read(Row row, String name) {
        return known.computeIfAbsent(row.text(column), text -> {
            try {
                return parse(row, name, withoutTime(text));
            } catch (DateTimeException e) {
                throw row.error(name + " " + Cells.quoted(text) + " is not a day of the calendar; correct it");
            }
        });
    }

    private LocalDate parse(Row row, String name, String text) {
        Matcher matcher = EITHER_ORDER.matcher(text);
        if (matcher.matches()) {
            int first = Integer.parseInt(matcher.group("d"));
            int second = Integer.parseInt(matcher.group("m"));
            // No country writes the month first with points.
            if (order == null && first != second && Math.max(first, second) <= 12 && !text.contains(".")) {
                throw row.error(name + " " + Cells.quoted(text) + " could have the day or the month first, and"
                        + " nothing in the column settles it; set input.dateOrder to day-first or month-first");
            }
            return order == DateOrder.MONTH_FIRST && !(text.contains(".") && first > 12)
                    ? LocalDate.of(year(matcher), first, second)
                    : LocalDate.of(year(matcher), second, first);
        }
        matcher = match(DAYS, text);
        if (matcher != null) {
            return LocalDate.of(year(matcher), month(matcher), Integer.parseInt(matcher.group("d")));
        }
        matcher = match(MONTHS, text);
        if (matcher != null && era == Era.HISTORY) {
            return YearMonth.of(year(matcher), month(matcher)).atEndOfMonth();
        }
        matcher = SERIAL.matcher(text);
        if (matcher.matches()) {
            return SERIAL_EPOCH.plusDays(Integer.parseInt(matcher.group(1)));
        }
        throw row.error(name + " " + Cells.quoted(row.text(column)) + " is not a date; write it like 2024-12-31");
    }

    private @Nullable DateOrder shownOrder(List<Row> rows) {
        Row dayFirst = null;
        Row monthFirst = null;
        boolean textCouldBeEither = false;
        for (Row row : rows) {
            Matcher matcher = EITHER_ORDER.matcher(withoutTime(row.text(column)));
            if (matcher.matches()) {
                boolean firstIsDay = Integer.parseInt(matcher.group("d")) > 12;
                boolean secondIsDay = Integer.parseInt(matcher.group("m")) > 12;
                dayFirst = dayFirst == null && firstIsDay && !secondIsDay ? row : dayFirst;
                monthFirst = monthFirst == null && secondIsDay && !firstIsDay ? row : monthFirst;
                textCouldBeEither |= !firstIsDay && !secondIsDay;
            }
        }
        if (dayFirst != null && monthFirst != null) {
            throw monthFirst.error(Cells.quoted(monthFirst.text(column)) + " has the month first, but "
                    + Cells.quoted(dayFirst.text(column)) + " on " + dayFirst.lineWord() + " " + dayFirst.line()
                    + " has the day first; write the column in one way");
        }
        if (dayFirst == null && monthFirst == null) {
            return null;
        }
        if (!textCouldBeEither) {
            requireNotHalfConverted(rows);
        }
        return dayFirst == null ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
    }

    /** A spreadsheet of the other convention swaps day and month where it can, and leaves the rest as text. */
    private void requireNotHalfConverted(List<Row> rows) {
        List<Row> stored = rows.stream()
                .filter(row -> row.isTyped(column) && row.text(column).matches("\\d{4}-\\d\\d-\\d\\d"))
                .toList();
        if (!stored.isEmpty()
                && stored.stream().allMatch(row -> row.text(column).substring(8).compareTo("12") <= 0)) {
            throw stored.get(0)
                    .error("days up to the 12th are stored as dates and later ones as text, so the spreadsheet has"
                            + " probably swapped day and month; use the file that it was made from");
        }
    }

    private int year(Matcher matcher) {
        int year = Integer.parseInt(matcher.group("y"));
        if (matcher.group("y").length() > 2) {
            return year;
        }
        return era == Era.HISTORY && year >= 50 ? 1900 + year : 2000 + year;
    }

    /** The month from 1 to 12 as written, or 0 for a word that names none. */
    private static int month(Matcher matcher) {
        String month = matcher.group("m");
        return Character.isDigit(month.charAt(0)) ? Integer.parseInt(month) : MonthNames.number(month);
    }

    private static @Nullable Matcher match(List<Pattern> forms, String text) {
        for (Pattern form : forms) {
            Matcher matcher = form.matcher(text);
            if (matcher.matches() && (Character.isDigit(matcher.group("m").charAt(0)) || month(matcher) > 0)) {
                return matcher;
            }
        }
        return null;
    }

    private static String withoutTime(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.indexOf(':') < 0 ? lower : TIME.matcher(lower).replaceFirst("");
    }

    /** In a class of its own, so that the locale data loads only for a file that spells months out. */
    private static final class MonthNames {
        private static final Map<String, Integer> NUMBERS = new HashMap<>(Map.of("sept", 9, "mrz", 3));

        static {
            for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt", "sv", "no", "da")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        NUMBERS.putIfAbsent(Cells.key(name), month.getValue());
                    }
                }
            }
        }

        static int number(String name) {
            return NUMBERS.getOrDefault(Cells.key(name), 0);
        }
    }
}
