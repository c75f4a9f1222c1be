package dev.headroom.ingest.levels;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** FRED's codes of exchange rates: DEX (daily), EX (monthly) or AEX (yearly), and then two countries in FRED's own letters. */
final class FredCodes {
    private static final Pattern EXCHANGE_RATE = Pattern.compile("[DA]?EX([A-Z]{2})([A-Z]{2})");

    private static final Map<String, String> CURRENCIES = Arrays.stream(
                    ("US=USD EU=EUR UK=GBP JP=JPY CA=CAD SZ=CHF AL=AUD NZ=NZD SD=SEK NO=NOK DN=DKK MX=MXN BZ=BRL CH=CNY"
                                    + " HK=HKD IN=INR KO=KRW SI=SGD TH=THB MA=MYR TA=TWD SF=ZAR SL=LKR VZ=VES")
                            .split(" ", -1))
            .collect(Collectors.toMap(pair -> pair.substring(0, 2), pair -> pair.substring(3)));

    /** The price of a foreign currency in another. */
    record Pair(String currency, String foreign) {}

    private FredCodes() {}

    static Optional<Pair> exchangeRate(String code) {
        Matcher matcher = EXCHANGE_RATE.matcher(code.toUpperCase(Locale.ROOT));
        if (!matcher.matches()) {
            return Optional.empty();
        }
        String currency = CURRENCIES.get(matcher.group(1));
        String foreign = CURRENCIES.get(matcher.group(2));
        return currency == null || foreign == null ? Optional.empty() : Optional.of(new Pair(currency, foreign));
    }
}
