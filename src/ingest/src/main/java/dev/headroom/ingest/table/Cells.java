package dev.headroom.ingest.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of a cell means, apart from numbers and dates. */
public final class Cells {
    private static final Set<String> MISSING = Set.of(
            "",
            ".",
            "..",
            "...",
            "-",
            "--",
            "---",
            ":",
            "na",
            "n/a",
            "n.a.",
            "n.a",
            "#n/a",
            "#n/a n/a",
            "#na",
            "<na>",
            "nan",
            "nd",
            "n.d.",
            "nc",
            "null",
            "none",
            "missing",
            "\u2014",
            "\u2026");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern UNIT = Pattern.compile(
            "|pct|percent|pa|date|years|(in)?(eur|usd|gbp|chf|aud|cad|jpy|nok|sek|dkk)?(000s?|k|m|mn|mio|thousands?|millions?)?");
    private static final int SHOWN_LENGTH = 60;

    private Cells() {}

    /** Whether the cell is blank or one of the usual marks for a missing value. */
    public static boolean isMissing(String text) {
        return text.isEmpty()
                || (!Character.isDigit(text.charAt(0)) && MISSING.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** Whether the cell holds only a unit, such as {@code %} or {@code EUR '000}. */
    public static boolean isUnit(String text) {
        return UNIT.matcher(key(text)).matches();
    }

    /** The words of a text in lower case, without accents, one space apart. */
    public static String words(String text) {
        return text.chars().allMatch(c -> c < 128) ? asciiWords(text) : anyWords(text);
    }

    /** A list of holdings asks this of several cells in each row, and nearly all of them are ASCII. */
    private static String asciiWords(String text) {
        StringBuilder words = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                words.append(Character.toLowerCase(c));
            } else if (i > 0 && Character.isLetterOrDigit(text.charAt(i - 1))) {
                words.append(' ');
            }
        }
        return words.toString().strip();
    }

    private static String anyWords(String text) {
        String plain =
                ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return BETWEEN_WORDS
                .matcher(plain.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    /** The form in which names are compared: {@code Coupon (%)} and {@code COUPON_} are both {@code coupon}. */
    public static String key(String text) {
        return words(text).replace(" ", "");
    }

    /** The text in quotes, cut to a length that suits a message. */
    public static String quoted(String text) {
        return "'" + (text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text) + "'";
    }

    /** The text trimmed, with typographic spaces and dashes and full-width characters made plain. */
    static String clean(String text) {
        boolean plain = true;
        for (int i = 0; i < text.length() && plain; i++) {
            plain = text.charAt(i) >= ' ' && text.charAt(i) <= '~';
        }
        if (plain) {
            return text.strip();
        }
        // Not NFKC, which would turn a raised footnote mark after a number into one more digit.
        StringBuilder cleaned = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(c -> {
            if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
                cleaned.append(' ');
            } else if (c == 0x2212 || (c >= 0x2010 && c <= 0x2013)) {
                cleaned.append('-');
            } else if (c == 0x2019) {
                cleaned.append('\'');
            } else if (c >= 0xFF01 && c <= 0xFF5E) {
                cleaned.appendCodePoint(c - 0xFF01 + '!');
            } else if (Character.getType(c) != Character.FORMAT) {
                cleaned.appendCodePoint(c);
            }
        });
        return cleaned.toString().strip();
    }
}
