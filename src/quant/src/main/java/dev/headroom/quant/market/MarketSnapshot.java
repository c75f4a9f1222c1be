package dev.headroom.quant.market;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.Added;
import dev.headroom.quant.BadInputException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Some or all of one market's quotes, levels and volatilities on one date, each list in a fixed order. */
public record MarketSnapshot(
        String currency,
        LocalDate date,
        List<Quote> quotes,
        @Added List<Level> levels,
        @Added List<VolatilityQuote> volatilities) {
    private static final Pattern CURRENCY = Pattern.compile("[A-Z]{3}");
    private static final Comparator<Quote> BY_CURVE_AND_TENOR =
            Comparator.comparing(Quote::curve).thenComparing(Quote::tenor);

    public MarketSnapshot {
        require(isCurrency(currency), "'%s' is not a currency code such as EUR", currency);
        require(date.getYear() >= 1900 && date.getYear() < 2200, "the date %s is not from 1900 to 2199", date);
        require(
                !(quotes.isEmpty() && levels.isEmpty() && volatilities.isEmpty()),
                "the %s snapshot of %s has no quotes",
                currency,
                date);
        quotes = ordered(quotes, BY_CURVE_AND_TENOR, quote -> quote.curve() + " " + quote.tenor(), date);
        levels = ordered(levels, Level.BY_SERIES, level -> level.kind() + " " + level.series(), date);
        volatilities = ordered(
                volatilities,
                VolatilityQuote.BY_OPTION,
                quote -> "a " + quote.kind() + " volatility at " + quote.expiry(),
                date);
        for (Level level : levels) {
            require(
                    level.kind() != LevelKind.FX || !level.series().equals(currency),
                    "an exchange rate of %s in %s is no rate; name the foreign currency as its series",
                    currency,
                    currency);
        }
    }

    /** A snapshot of curves alone. */
    public MarketSnapshot(String currency, LocalDate date, List<Quote> quotes) {
        this(currency, date, quotes, List.of(), List.of());
    }

    public static boolean isCurrency(String code) {
        return CURRENCY.matcher(code).matches();
    }

    /** This snapshot with a later one for the same date laid over it, quote by quote. */
    public MarketSnapshot revisedBy(MarketSnapshot revision) {
        return new MarketSnapshot(
                currency,
                date,
                merged(quotes, revision.quotes, BY_CURVE_AND_TENOR),
                merged(levels, revision.levels, Level.BY_SERIES),
                merged(volatilities, revision.volatilities, VolatilityQuote.BY_OPTION));
    }

    /** The quotes of one curve, shortest first. */
    public List<Quote> quotesOf(CurveName curve) {
        return quotes.stream().filter(quote -> quote.curve().equals(curve)).toList();
    }

    private static <T> List<T> ordered(List<T> items, Comparator<T> order, Function<T, String> name, LocalDate date) {
        List<T> sorted = items.stream().distinct().sorted(order).toList();
        for (int i = 1; i < sorted.size(); i++) {
            if (order.compare(sorted.get(i - 1), sorted.get(i)) == 0) {
                throw new BadInputException(
                        name.apply(sorted.get(i)) + " has two different quotes on " + date + "; keep one");
            }
        }
        return sorted;
    }

    private static <T> List<T> merged(List<T> earlier, List<T> later, Comparator<T> order) {
        Set<T> merged = new TreeSet<>(order);
        merged.addAll(later);
        merged.addAll(earlier);
        return new ArrayList<>(merged);
    }
}
