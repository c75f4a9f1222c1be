package dev.headroom.ingest.labels;

import dev.headroom.ingest.table.Cells;
import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.Tenor;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tenors as headers and cells spell them: {@code 10y}, {@code 10 Yr}, {@code CMT_6M}, {@code 1Y6M}. */
public final class Tenors {
    private static final String YEARS = "y|yrs?|years?|j|jahr(?:en?)?|jaar|jaren|ans?|annees";
    private static final String MONTHS = "m|mos?|mths?|months?|monate?|mois";
    private static final String BARE = "[\\d.,]+";
    private static final String UNIT = "(" + YEARS + "|" + MONTHS + "|w|wks?|weeks?|d|days?)(?!\\p{L})";
    // What follows "1-" or "0_" ends a range or a fraction, and is no tenor.
    private static final Pattern TENOR =
            Pattern.compile("(?<![\\d.,]|\\d[-_/]|\\d ?to ?)(\\d{1,5}(?:[.,]\\d{1,15})?)[-_ ]?" + UNIT
                    + "(?: ?(\\d{1,2}) ?(?:" + MONTHS + ")(?!\\p{L}))?");
    private static final Pattern UNIT_FIRST = Pattern.compile("(" + YEARS + "|" + MONTHS + ")[-_ ]?(\\d{1,3})");
    private static final Pattern UNIT_WORD = Pattern.compile("\\b(years?|yrs|months?|jahren?|annees|jaren)\\b");

    private Tenors() {}

    /** The tenor that is the whole of a cell. A bare number takes the unit, if there is one. */
    public static Tenor parse(String text, @Nullable String unit) {
        Tenor tenor = whole(text, unit);
        if (tenor == null) {
            throw new BadInputException(Cells.quoted(text) + " is not a tenor from 1d to 150y; "
                    + (unit == null && text.matches(BARE)
                            ? "add its unit, like 6m or 10y, or set input.market.tenorUnit to years or months"
                            : "write a number and a unit, like 6m or 10y"));
        }
        return tenor;
    }

    /** As {@link #parse}, but null for what is no tenor. */
    public static @Nullable Tenor whole(String text, @Nullable String unit) {
        String lower = text.toLowerCase(Locale.ROOT);
        Matcher matcher = TENOR.matcher(unit != null && lower.matches(BARE) ? lower + unit : lower);
        if (matcher.matches()) {
            return of(matcher);
        }
        matcher = UNIT_FIRST.matcher(lower);
        return matcher.matches() ? of(Double.parseDouble(matcher.group(2)), matcher.group(1)) : null;
    }

    /** The one tenor that a header names among other words, or null if it names none or several. */
    public static @Nullable Tenor within(String header) {
        List<MatchResult> found =
                TENOR.matcher(header.toLowerCase(Locale.ROOT)).results().toList();
        return found.size() == 1 ? of(found.get(0)) : whole(header, null);
    }

    /** The unit that a label such as "Maturity (years)" gives to bare numbers. */
    public static @Nullable String unitIn(String label) {
        Matcher matcher = UNIT_WORD.matcher(Cells.words(label));
        return matcher.find() ? matcher.group(1) : null;
    }

    private static @Nullable Tenor of(MatchResult match) {
        double count = Double.parseDouble(match.group(1).replace(',', '.'));
        if (match.group(3) == null) {
            return of(count, match.group(2));
        }
        return match.group(2).matches(YEARS) ? of(12 * count + Integer.parseInt(match.group(3)), "m") : null;
    }

    /** So many units, or null beyond the range of a tenor. */
    public static @Nullable Tenor of(double count, String unit) {
        double months = unit.matches(YEARS) ? 12 * count : count;
        boolean inMonths = unit.matches(YEARS + "|" + MONTHS);
        // 0.083 years is a month, written to a few digits.
        if (inMonths && Math.abs(months - Math.rint(months)) < 0.045) {
            return months >= 0.5 && months < 12 * 150.01 ? new Tenor((int) Math.rint(months), 0) : null;
        }
        long days = Math.round(inMonths ? months * 365 / 12 : count * (unit.startsWith("w") ? 7 : 1));
        return days >= 1 && days <= 365 * 150 ? new Tenor(0, (int) days) : null;
    }
}
