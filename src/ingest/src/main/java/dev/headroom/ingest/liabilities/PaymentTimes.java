package dev.headroom.ingest.liabilities;

import dev.headroom.ingest.InputSettings;
import dev.headroom.ingest.InputSettings.Timing;
import dev.headroom.ingest.labels.Tenors;
import dev.headroom.ingest.table.Cells;
import dev.headroom.ingest.table.Dates;
import dev.headroom.ingest.table.Row;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.portfolio.Maturity;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads when each flow is paid: on a date, in a calendar year or quarter, or so long after the valuation date. */
final class PaymentTimes {
    private static final Pattern NAME = Pattern.compile(
            "(.* )?(dates?|years?|yr|time|periods?|months?|quarters?|term|tenor"
                    + "|maturity|due|datum|jahr|monat|periode|laufzeit|falligkeit|annee|mois|echeance|anno|ano|fecha|data|jaar)( .*)?|t|n");
    private static final Pattern CALENDAR_YEAR =
            Pattern.compile("(?:(?:fy|cy|year|y) ?)?((?:19|2[01])\\d\\d)(?:[.,]0+)?");
    private static final Pattern QUARTER = Pattern.compile("(2[01]\\d\\d)[- ]?q([1-4])|q([1-4])[- /]?(2[01]\\d\\d)");
    private static final Pattern COUNT =
            Pattern.compile("(?:(year|yr|y|t|jahr|annee|month|m)[ _=+]{0,3})?(\\d{1,4}(?:[.,]\\d+)?)");
    private static final Pattern BAND =
            Pattern.compile("(?:years? )?(\\d{1,3}) ?(?:-|to) ?(\\d{1,3})(?: ?y(?:ears)?)?");
    private static final int LONGEST_YEARS = 150;

    private final Timing timing;
    private final int monthsInPeriod;
    private final Dates dates;
    private final boolean wholePeriods;

    /**
     * @param name what the file calls the times, which says whether bare numbers count years, quarters or months
     * @param cells each time, as the only cell of a row
     */
    PaymentTimes(String name, List<Row> cells, InputSettings settings) {
        timing = settings.liabilities().timing();
        String words = Cells.words(name);
        monthsInPeriod =
                words.matches(".*\\b(months?|monate?|mois)\\b.*") ? 1 : words.matches(".*\\bquarters?\\b.*") ? 3 : 12;
        dates = new Dates(cells, 0, Dates.Era.HISTORY, settings.dateOrder());
        // Times such as 0.5 and 1.5 are exact, and are not those of periods.
        wholePeriods = cells.stream().noneMatch(cell -> cell.text(0).matches("\\d+[.,]\\d*[1-9]\\d*"));
    }

    /** Whether a header is that of times. */
    static boolean isName(String header) {
        return NAME.matcher(Cells.words(header)).matches();
    }

    static boolean isTime(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Stream.of(CALENDAR_YEAR, QUARTER, COUNT, BAND)
                        .anyMatch(form -> form.matcher(lower).matches())
                || Dates.isDate(text)
                || Tenors.whole(text, null) != null;
    }

    /** The times over which a cell's amount is spread evenly: one, unless the cell is a band of years. */
    List<Maturity> read(Row cell) {
        String text = cell.text(0).toLowerCase(Locale.ROOT);
        Matcher year = CALENDAR_YEAR.matcher(text);
        if (year.matches()) {
            return List.of(within(YearMonth.of(Integer.parseInt(year.group(1)), 1), 12));
        }
        Matcher quarter = QUARTER.matcher(text);
        if (quarter.matches()) {
            boolean yearFirst = quarter.group(1) != null;
            int number = Integer.parseInt(quarter.group(yearFirst ? 2 : 3));
            return List.of(within(YearMonth.of(Integer.parseInt(quarter.group(yearFirst ? 1 : 4)), 3 * number - 2), 3));
        }
        Matcher band = BAND.matcher(text);
        if (band.matches() && Integer.parseInt(band.group(1)) < Integer.parseInt(band.group(2))) {
            return IntStream.rangeClosed(Math.max(Integer.parseInt(band.group(1)), 1), Integer.parseInt(band.group(2)))
                    .mapToObj(count -> after(cell, count, 12))
                    .toList();
        }
        Matcher count = COUNT.matcher(text);
        if (count.matches()) {
            int months = count.group(1) == null || count.group(1).equals("t")
                    ? monthsInPeriod
                    : count.group(1).startsWith("m") ? 1 : 12;
            return List.of(after(cell, Double.parseDouble(count.group(2).replace(',', '.')), months));
        }
        Tenor term = Tenors.whole(text, null);
        return List.of(term == null ? new Maturity(date(cell), null) : new Maturity(null, term));
    }

    private LocalDate date(Row cell) {
        LocalDate date = dates.read(cell, "the time");
        // Payments lie ahead, so a year in two digits is of this century.
        return date.getYear() < 2000 && !cell.text(0).matches(".*\\d{4}.*") ? date.plusYears(100) : date;
    }

    private Maturity within(YearMonth first, int months) {
        LocalDate end = first.plusMonths(months - 1L).atEndOfMonth();
        LocalDate middle = months == 12
                ? first.plusMonths(5).atEndOfMonth()
                : first.plusMonths(1).atDay(15);
        return new Maturity(timing == Timing.END ? end : timing == Timing.MIDDLE ? middle : first.atDay(1), null);
    }

    private Maturity after(Row cell, double periods, int monthsEach) {
        double early = !wholePeriods || timing == Timing.END ? 0 : timing == Timing.MIDDLE ? 0.5 : 1;
        double months = (periods - early) * monthsEach;
        if (months > 12 * LONGEST_YEARS) {
            throw cell.error("the time " + Cells.quoted(cell.text(0)) + " is over " + LONGEST_YEARS
                    + " years away; if the times count months, head them Month");
        }
        // What falls due on the valuation date counts as paid, so a flow at time 0 is owed for one more day.
        return new Maturity(
                null, Objects.requireNonNullElse(months <= 0 ? null : Tenors.of(months, "m"), new Tenor(0, 1)));
    }
}
