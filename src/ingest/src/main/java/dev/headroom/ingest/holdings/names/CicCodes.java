package dev.headroom.ingest.holdings.names;

import java.util.Locale;

/** Solvency II's Complementary Identification Codes: a country, a category and a subcategory, such as {@code DE11}. */
public final class CicCodes {
    private CicCodes() {}

    /** A code's category in words that {@link Instruments} knows; loans, other investments and any other text stay. */
    public static String describe(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        if (!code.matches("([A-Z]{2})?[1-79A-F]\\d")) {
            return text;
        }
        String kind = code.substring(code.length() - 2);
        return switch (kind) {
            case "11", "15" -> "government bond";
            case "12" -> "supranational bond";
            case "22" -> "convertible bond";
            case "26", "27" -> "covered bond";
            case "43" -> "money market";
            case "D1" -> "interest rate swap";
            case "E2" -> "fx forward";
            default -> category(kind.charAt(0), code.startsWith("XL") || code.startsWith("XT"));
        };
    }

    private static String category(char category, boolean unlisted) {
        return switch (category) {
            case '1' -> "agency bond";
            case '2' -> "bond";
            case '3' -> unlisted ? "unlisted equity" : "equity";
            case '4' -> "fund";
            case '5', '6' -> "abs";
            case '7' -> "cash";
            case '9' -> "property";
            default -> "derivative";
        };
    }
}
