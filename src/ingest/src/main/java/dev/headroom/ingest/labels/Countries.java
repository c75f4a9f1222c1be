package dev.headroom.ingest.labels;

import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What the two letters of a country say about its money and its government's debt. */
public final class Countries {
    private static final Set<String> ALL = Set.of(Locale.getISOCountries());
    private static final Set<String> EEA = Set.of(
            "AT", "BE", "BG", "CY", "CZ", "DE", "DK", "EE", "ES", "FI", "FR", "GR", "HR", "HU", "IE", "IS", "IT", "LI",
            "LT", "LU", "LV", "MT", "NL", "NO", "PL", "PT", "RO", "SE", "SI", "SK");

    private Countries() {}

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
}
