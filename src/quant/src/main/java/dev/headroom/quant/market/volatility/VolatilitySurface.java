package dev.headroom.quant.market.volatility;

import dev.headroom.quant.market.VolatilityQuote;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The implied volatilities of one kind of option. They are linear along the second axis, then along expiries, and flat
 * beyond both. Expiries need not have the same points on the second axis.
 */
public final class VolatilitySurface {
    private final List<VolatilityQuote> quotes;
    private final NavigableMap<Double, NavigableMap<Double, Double>> byExpiry = new TreeMap<>();

    /** The surface of at least one quote, all of one kind and series. */
    public VolatilitySurface(List<VolatilityQuote> quotes) {
        this.quotes = quotes.stream().sorted(VolatilityQuote.BY_OPTION).toList();
        for (VolatilityQuote quote : quotes) {
            byExpiry.computeIfAbsent(quote.expiry().years(), expiry -> new TreeMap<>())
                    .put(across(quote), quote.decimal());
        }
    }

    /** By expiry, then along the second axis. */
    public List<VolatilityQuote> quotes() {
        return quotes;
    }

    /**
     * The volatility a year, as a decimal.
     *
     * @param expiry in years; for a cap, its maturity
     * @param across a swaption's tenor in years, or an equity option's strike over today's level; caps have no such axis
     */
    public double at(double expiry, double across) {
        return linear(byExpiry, expiry, row -> linear(row, across, Double::doubleValue));
    }

    private static double across(VolatilityQuote quote) {
        if (quote.tenor() != null) {
            return quote.tenor().years();
        }
        return quote.moneynessPct() == null ? 0 : quote.moneynessPct() / 100;
    }

    private static <T> double linear(NavigableMap<Double, T> points, double x, ToDoubleFunction<T> value) {
        double inside = Math.min(Math.max(x, points.firstKey()), points.lastKey());
        Map.Entry<Double, T> left = points.floorEntry(inside);
        Map.Entry<Double, T> right = points.higherEntry(inside);
        double atLeft = value.applyAsDouble(left.getValue());
        if (right == null) {
            return atLeft;
        }
        double share = (inside - left.getKey()) / (right.getKey() - left.getKey());
        return atLeft + share * (value.applyAsDouble(right.getValue()) - atLeft);
    }
}
