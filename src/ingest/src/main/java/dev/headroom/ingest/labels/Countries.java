package dev.headroom.ingest.labels;

import dev.headroom.ingest.table.Cells;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the two letters of a country say about its money and its government's debt. */
public final class Countries {
    private static final Set<String> ALL = Set.of(Locale.getISOCountries());
    private static final Set<String> EEA = Set.of(
            "AT", "BE", "BG", "CY", "CZ", "DE", "DK", "EE", "ES", "FI", "FR", "GR", "HR", "HU", "IE", "IS", "IT", "LI",
            "LT", "LU", "LV", "MT", "NL", "NO", "PL", "PT", "RO", "SE", "SI", "SK");

    /** The members of the OECD outside the EEA. */
    private static final Set<String> OTHER_OECD =
            Set.of("AU", "CA", "CH", "CL", "CO", "CR", "GB", "IL", "JP", "KR", "MX", "NZ", "TR", "US");

    private Countries() {}

    /** The ISO code of a country that is given by that code or by its name in one of several languages; or null. */
    public static @Nullable String of(String text) {
        return ALL.contains(text) ? text : text.isEmpty() ? null : Names.CODES.get(Cells.words(text));
    }

    public static boolean isInEea(String country) {
        return EEA.contains(country);
    }

    /** Whether shares that are listed in the country are of type 1 (Delegated Regulation 2015/35, article 168). */
    public static boolean isInEeaOrOecd(String country) {
        return EEA.contains(country) || OTHER_OECD.contains(country);
    }

    /** The country's currency in a year from 2015 on. */
    public static Optional<String> currency(String country, int year) {
        return switch (country) {
            case "HR" -> Optional.of(year < 2023 ? "HRK" : "EUR");
            case "BG" -> Optional.of(year < 2026 ? "BGN" : "EUR");
            case "UK" -> Optional.of("GBP");
            default ->
                Optional.of(country)
                        .filter(ALL::contains)
                        .map(region -> Currency.getInstance(Locale.forLanguageTag("und-" + region)))
                        .map(Currency::getCurrencyCode);
        };
    }

    /** Whether the currency is, or since 2015 has been, the country's own. */
    public static boolean uses(String country, String currency) {
        return currency(country, 2015).orElse("").equals(currency)
                || currency(country, Integer.MAX_VALUE).orElse("").equals(currency);
    }

    /** Whether this is the code of a country's currency. */
    public static boolean isCurrency(String code) {
        return code.length() == 3 && (code.equals("EUR") || uses(code.substring(0, 2), code));
    }

    /** Whether only countries of the European Economic Area, whose governments are exempt, have this currency. */
    public static boolean isOfEea(String currency) {
        return !currency.equals("CHF") && EEA.stream().anyMatch(country -> uses(country, currency));
    }

    /** In a class of its own, so that the locale data loads only for a file that needs it. */
    private static final class Names {
        static final Map<String, String> CODES = new HashMap<>(Map.of(
                "uk",
                "GB",
                "great britain",
                "GB",
                "us",
                "US",
                "u s",
                "US",
                "usa",
                "US",
                "united states america",
                "US",
                "korea",
                "KR",
                "korea south",
                "KR",
                "turkey",
                "TR",
                "czech republic",
                "CZ"));

        static {
            for (String language : List.of("en", "de", "fr", "es", "it", "nl")) {
                for (String country : Locale.getISOCountries()) {
                    String name =
                            Locale.forLanguageTag("und-" + country).getDisplayCountry(Locale.forLanguageTag(language));
                    CODES.putIfAbsent(Cells.words(name), country);
                }
            }
        }
    }
}
