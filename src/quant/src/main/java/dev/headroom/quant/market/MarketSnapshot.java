package dev.headroom.quant.market;

import static dev.headroom.quant.BadInputException.require;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Some or all of one market's quotes on one date, ordered by curve and tenor. */
public record MarketSnapshot(String currency, LocalDate date, List<Quote> quotes) {
    private static final Pattern CURRENCY = Pattern.compile("[A-Z]{3}");
    private static final Comparator<Quote> BY_CURVE_AND_TENOR =
            Comparator.comparing(Quote::curve).thenComparing(Quote::tenor);

    public MarketSnapshot {
        require(CURRENCY.matcher(currency).matches(), "'%s' is not a currency code such as EUR", currency);
        require(date.getYear() >= 1900 && date.getYear() < 2200, "the date %s is not from 1900 to 2199", date);
        require(!quotes.isEmpty(), "the %s snapshot of %s has no quotes", currency, date);
        quotes = quotes.stream().distinct().sorted(BY_CURVE_AND_TENOR).toList();
        for (int i = 1; i < quotes.size(); i++) {
            Quote quote = quotes.get(i);
            require(
                    BY_CURVE_AND_TENOR.compare(quotes.get(i - 1), quote) != 0,
                    "%s %s has two different quotes on %s; keep one",
                    quote.curve(),
                    quote.tenor(),
                    date);
        }
    }

    /** This snapshot with a later one for the same date laid over it, quote by quote. */
    public MarketSnapshot revisedBy(MarketSnapshot revision) {
        Set<Quote> merged = new TreeSet<>(BY_CURVE_AND_TENOR);
        merged.addAll(revision.quotes);
        merged.addAll(quotes);
        return new MarketSnapshot(currency, date, new ArrayList<>(merged));
    }

    /** The quotes of one curve, shortest first. */
    public List<Quote> quotesOf(CurveName curve) {
        return quotes.stream().filter(quote -> quote.curve() == curve).toList();
    }
}
