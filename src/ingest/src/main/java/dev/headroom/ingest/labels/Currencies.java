package dev.headroom.ingest.labels;

import dev.headroom.ingest.table.Cells;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Currencies as people write them: {@code EUR}, {@code Euro}, {@code US Dollar} or a sign. */
public final class Currencies {
    private static final Map<String, String> SIGNS = Map.of(
            "\u20AC",
            "EUR",
            "\u00A3",
            "GBP",
            "US$",
            "USD",
            "A$",
            "AUD",
            "AU$",
            "AUD",
            "C$",
            "CAD",
            "CA$",
            "CAD",
            "NZ$",
            "NZD",
            "HK$",
            "HKD",
            "JP\u00A5",
            "JPY");

    /** Codes that markets use but ISO 4217 does not. */
    private static final Map<String, String> UNOFFICIAL =
            Map.of("RMB", "CNY", "CNH", "CNY", "YEN", "JPY", "STG", "GBP");

    private static final Pattern CODE = Pattern.compile("(?<![A-Za-z])[kmTM]?([A-Z]{3})(?:k|m|mn)?(?![A-Za-z])");

    private Currencies() {}

    /** The code of the currency that is the whole of a cell, or null. A bare dollar sign could be one of many. */
    public static @Nullable String of(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        if (upper.length() == 3 && upper.chars().allMatch(c -> c >= 'A' && c <= 'Z')) {
            return UNOFFICIAL.getOrDefault(upper, upper);
        }
        return SIGNS.containsKey(upper) ? SIGNS.get(upper) : Names.CODES.get(singular(text));
    }

    /** The one currency that a header or a title names among other words, or null. */
    public static @Nullable String within(String text) {
        Set<String> named = new HashSet<>();
        CODE.matcher(text)
                .results()
                .map(code -> code.group(1))
                .filter(Currencies::isCommon)
                .forEach(named::add);
        SIGNS.forEach((sign, code) -> {
            if (text.matches("(.*[^A-Z])?" + Pattern.quote(sign) + ".*")) {
                named.add(code);
            }
        });
        if (named.isEmpty()) {
            return Cells.words(text).matches(".*\\bin euros?\\b.*")
                    ? "EUR"
                    : SeriesLabel.ofWords(text).currency();
        }
        return named.size() == 1 ? named.iterator().next() : null;
    }

    /** Leaves out codes that are also words, such as ALL and TOP. */
    private static boolean isCommon(String code) {
        return code.equals(SeriesLabel.ofWords(code).currency());
    }

    private static String singular(String name) {
        return Cells.key(name).replaceFirst("s$", "");
    }

    /** In a class of its own, so that the locale data loads only for a file that spells currencies out. */
    private static final class Names {
        static final Map<String, String> CODES = new HashMap<>(Map.of(
                "sterling",
                "GBP",
                "poundsterling",
                "GBP",
                "poundssterling",
                "GBP",
                "britishpoundsterling",
                "GBP",
                "unitedstatesdollar",
                "USD",
                "renminbi",
                "CNY"));

        static {
            for (Currency currency : Currency.getAvailableCurrencies()) {
                if (Countries.isCurrency(currency.getCurrencyCode())) {
                    for (String language : List.of("en", "de", "fr", "es", "it", "nl")) {
                        CODES.putIfAbsent(
                                singular(currency.getDisplayName(Locale.forLanguageTag(language))),
                                currency.getCurrencyCode());
                    }
                }
            }
        }
    }
}
