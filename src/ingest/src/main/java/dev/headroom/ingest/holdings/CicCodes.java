package dev.headroom.ingest.holdings;

import java.util.Locale;

/** Solvency II's Complementary Identification Codes: a country, a category and a subcategory, such as {@code DE11}. */
final class CicCodes {
    private CicCodes() {}

    /** A code's category in words that {@link Instruments} knows; loans, other investments and any other text stay. */
    static String describe(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        if (!code.matches("[A-Z]{2}[1-79A-F]\\d")) {
            return text;
        }
        return switch (code.charAt(2)) {
            case '1' -> code.matches("..1[15]") ? "government bond" : "agency bond";
            case '2' -> code.matches("..2[67]") ? "covered bond" : code.endsWith("22") ? "convertible bond" : "bond";
            case '3', '4', '9' -> "equity";
            case '5', '6' -> "abs";
            case '7' -> "cash";
            default -> "derivative";
        };
    }
}
