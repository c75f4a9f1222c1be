package dev.headroom.quant.market.hold;

import dev.headroom.quant.market.CurveName;
import dev.headroom.quant.market.Level;
import dev.headroom.quant.market.MarketSnapshot;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.Tenor;
import dev.headroom.quant.market.VolatilityQuote;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One number of a snapshot, be it a rate, a level or a volatility.
 *
 * @param value in the unit of its quote
 */
public record Reading(Key key, Tolerance tolerance, double value) {
    /** The series of the risk-free curve. */
    static final String RISK_FREE = CurveName.RISK_FREE.toString();

    /**
     * What a reading measures, whatever its date.
     *
     * @param series a curve's name, a level's kind and series, or {@code volatility} and a surface's kind and series
     * @param tenor its place on a curve
     * @param option its place on a surface, with its unit; otherwise empty
     */
    public record Key(String series, @Nullable Tenor tenor, String option) {
        @Override
        public String toString() {
            return series + (tenor == null ? "" : "/" + tenor) + (option.isEmpty() ? "" : "/" + option);
        }
    }

    /** Every reading of a snapshot; none if it is absent. */
    public static List<Reading> of(@Nullable MarketSnapshot snapshot) {
        List<Reading> readings = new ArrayList<>();
        if (snapshot != null) {
            snapshot.quotes().forEach(quote -> readings.add(of(quote)));
            snapshot.levels().forEach(level -> readings.add(of(level)));
            snapshot.volatilities().forEach(volatility -> readings.add(of(volatility)));
        }
        return readings;
    }

    /** The part of a snapshot that passes a test; absent if nothing does. */
    static @Nullable MarketSnapshot filter(@Nullable MarketSnapshot snapshot, Predicate<Reading> kept) {
        if (snapshot == null) {
            return null;
        }
        List<Quote> quotes =
                snapshot.quotes().stream().filter(quote -> kept.test(of(quote))).toList();
        List<Level> levels =
                snapshot.levels().stream().filter(level -> kept.test(of(level))).toList();
        List<VolatilityQuote> volatilities = snapshot.volatilities().stream()
                .filter(quote -> kept.test(of(quote)))
                .toList();
        return quotes.isEmpty() && levels.isEmpty() && volatilities.isEmpty()
                ? null
                : new MarketSnapshot(snapshot.currency(), snapshot.date(), quotes, levels, volatilities);
    }

    public String series() {
        return key.series();
    }

    /**
     * Whether a name without currency and date covers this reading: {@code *}, {@code risk-free}, {@code risk-free/10y},
     * a level's series with or without its kind, or the start of a volatility's key.
     */
    boolean isNamed(String name) {
        if (name.equals("*") || name.equalsIgnoreCase(series())) {
            return true;
        }
        Tenor tenor = key.tenor();
        if (tenor != null) {
            return startsWithPart(name, series())
                    && Tenor.parse(name.substring(series().length() + 1)).compareTo(tenor) == 0;
        }
        return tolerance == Tolerance.LEVEL
                ? name.equals(series().substring(series().indexOf('/') + 1))
                : startsWithPart(key + "/", name);
    }

    /** The value as a person reads it. */
    String text() {
        String number = new BigDecimal(value)
                .round(new MathContext(5))
                .stripTrailingZeros()
                .toPlainString();
        return key.tenor() == null ? number : number + "%";
    }

    private static boolean startsWithPart(String name, String start) {
        return name.regionMatches(true, 0, start + "/", 0, start.length() + 1);
    }

    private static Reading of(Quote quote) {
        CurveName curve = quote.curve();
        Tolerance tolerance =
                curve.isRated() ? Tolerance.ANY : curve.isSovereign() ? Tolerance.SOVEREIGN : Tolerance.RATE;
        return new Reading(new Key(curve.toString(), quote.tenor(), ""), tolerance, quote.ratePct());
    }

    private static Reading of(Level level) {
        return new Reading(new Key(level.kind() + "/" + level.series(), null, ""), Tolerance.LEVEL, level.level());
    }

    private static Reading of(VolatilityQuote quote) {
        String series = "volatility/" + quote.kind() + (quote.series().isEmpty() ? "" : "/" + quote.series());
        Double moneyness = quote.moneynessPct();
        String option = quote.expiry()
                + (quote.tenor() == null ? "" : "/" + quote.tenor())
                + (moneyness == null
                        ? ""
                        : "/"
                                + BigDecimal.valueOf(moneyness)
                                        .stripTrailingZeros()
                                        .toPlainString())
                + "/" + quote.quote();
        return new Reading(new Key(series, null, option), Tolerance.VOLATILITY, quote.vol());
    }
}
