package dev.headroom.ingest.table;

import dev.headroom.quant.Labels;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers as people write them.
 *
 * <p>A rate or a price is below 1,000, so its point or comma is always the decimal mark. In an amount, 1.234 could be
 * either: an instance settles that from the other cells of the table.
 */
public final class Numbers {
    /** The character between a number's whole part and its fraction. */
    public enum DecimalMark {
        POINT,
        COMMA;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    private static final int MAX_LENGTH = 50;
    private static final int EXACT_DIGITS = 15;
    private static final Pattern SMALL = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?");
    private static final Pattern MONEY_SIGN =
            Pattern.compile("[A-Z]{0,2}\\p{Sc}|(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])|kr\\.?");
    private static final Pattern WITH_POINT = amountPattern("[, ']", "\\.");
    private static final Pattern WITH_COMMA = amountPattern("[. ']", ",");

    private final @Nullable DecimalMark mark;

    private Numbers(@Nullable DecimalMark mark) {
        this.mark = mark;
    }

    /**
     * The reader of one column of amounts.
     *
     * @param others further columns of numbers, which are asked when the column's own cells settle nothing
     */
    public static Numbers ofAmounts(List<Row> rows, int column, List<Integer> others, @Nullable DecimalMark fallback) {
        DecimalMark mark = evidence(rows, List.of(column));
        if (mark == null) {
            mark = fallback == null ? evidence(rows, others) : fallback;
        }
        return new Numbers(mark);
    }

    /** Whether {@link #small} can read the text. */
    public static boolean isSmall(String text) {
        return text.length() <= MAX_LENGTH
                && SMALL.matcher(signed(withoutPercent(text))).matches();
    }

    /** Whether the number is written, or formatted, with a percent sign. */
    public static boolean isPercent(String text) {
        return text.endsWith("%");
    }

    /** The rate, price or count in a cell, as it is written: 4.25 for 4.25% and for 4,25. */
    public static double small(Row row, int column, String name) {
        String text = row.text(column);
        double plain = plain(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        if (!isSmall(text)) {
            throw notANumber(row, column, name, "4.25");
        }
        return new BigDecimal(signed(withoutPercent(text)).replace(',', '.')).doubleValue();
    }

    /** The number times a power of ten, with the digits that it would have had if written so. */
    public static double shift(double number, int places) {
        return places == 0
                ? number
                : BigDecimal.valueOf(number).movePointRight(places).doubleValue();
    }

    /** The amount of money in a cell, which may have thousands separators and a currency sign. */
    public double amount(Row row, int column, String name) {
        double plain = row.isTyped(column) || mark == DecimalMark.POINT ? plain(row.text(column)) : Double.NaN;
        if (!Double.isNaN(plain)) {
            return plain + 0.0;
        }
        String text = bare(row.text(column));
        Double withPoint = amount(text, WITH_POINT);
        Double withComma = amount(text, WITH_COMMA);
        DecimalMark known = row.isTyped(column) ? DecimalMark.POINT : mark;
        if (known == null && withPoint != null && withComma != null && !withPoint.equals(withComma)) {
            throw row.error(String.format(
                    Locale.ROOT,
                    "%s %s could be %s or %s; set input.decimalMark to point or comma",
                    name,
                    Cells.quoted(row.text(column)),
                    withPoint,
                    withComma));
        }
        Double amount = known == DecimalMark.COMMA || (known == null && withPoint == null) ? withComma : withPoint;
        if (amount == null) {
            throw notANumber(row, column, name, known == DecimalMark.COMMA ? "250000,50" : "250000.50");
        }
        return amount;
    }

    /** Whether the text is an amount of money under either decimal mark. */
    public static boolean isAmount(String text) {
        if (text.isEmpty() || !Double.isNaN(plain(text))) {
            return !text.isEmpty();
        }
        String bare = bare(text);
        return amount(bare, WITH_POINT) != null || amount(bare, WITH_COMMA) != null;
    }

    private static @Nullable Double amount(String text, Pattern form) {
        Matcher matcher = form.matcher(text);
        if (text.length() > MAX_LENGTH || !matcher.matches()) {
            return null;
        }
        String fraction = matcher.group(3) == null ? "" : "." + matcher.group(3);
        return new BigDecimal(matcher.group(1) + matcher.group(2).replaceAll("\\D", "") + fraction + matcher.group(4))
                .doubleValue();
    }

    private static Pattern amountPattern(String group, String mark) {
        return Pattern.compile("([-+]?)(\\d+|[1-9]\\d{0,2}(?:" + group + "\\d{3}){1,6})(?:" + mark
                + "(\\d*))?((?:[eE][-+]?\\d{1,2})?)");
    }

    /** The mark of most of the cells that can be read in only one way. */
    private static @Nullable DecimalMark evidence(List<Row> rows, List<Integer> columns) {
        int lead = 0;
        for (Row row : rows) {
            for (int column : columns) {
                if (!row.isTyped(column) && !row.text(column).isEmpty()) {
                    String text = bare(withoutPercent(row.text(column)));
                    lead += Boolean.compare(amount(text, WITH_POINT) != null, amount(text, WITH_COMMA) != null);
                }
            }
        }
        if (lead == 0) {
            return null;
        }
        return lead > 0 ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** The common case of at most 15 digits, a minus sign and a point; NaN for any other text. */
    private static double plain(String text) {
        boolean negative = text.startsWith("-");
        long whole = 0;
        long divisor = 0;
        int digits = 0;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
                whole = 10 * whole + (c - '0');
                divisor *= 10;
                digits++;
            } else if (c == '.' && divisor == 0) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        // Both numbers are exact as doubles, so the quotient is rounded once, as a parser rounds it.
        return digits == 0 ? Double.NaN : (double) (negative ? -whole : whole) / (double) Math.max(divisor, 1);
    }

    private static String bare(String text) {
        return signed(MONEY_SIGN.matcher(text).replaceFirst("").strip());
    }

    private static String withoutPercent(String text) {
        return isPercent(text) ? text.substring(0, text.length() - 1).strip() : text;
    }

    /** Moves an accountant's brackets, or a trailing minus, to the front. */
    private static String signed(String text) {
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1).strip();
        }
        if (text.endsWith("-")) {
            return "-" + text.substring(0, text.length() - 1).strip();
        }
        return text.startsWith("- ") ? "-" + text.substring(1).strip() : text;
    }

    private static RuntimeException notANumber(Row row, int column, String name, String example) {
        String text = row.text(column);
        return row.error(
                text.isEmpty()
                        ? name + " is blank; give a number such as " + example
                        : name + " " + Cells.quoted(text) + " is not a number; write it like " + example);
    }
}
