package dev.headroom.quant.market;

import static dev.headroom.quant.BadInputException.require;

import dev.headroom.quant.Labels;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One implied volatility, as a row of a volatility file has it.
 *
 * @param series the index of an equity option; otherwise empty
 * @param expiry of the option; for a cap, its maturity
 * @param tenor of the swap that a swaption delivers
 * @param moneynessPct an equity option's strike over today's level, in percent
 * @param vol in the unit of the quote
 */
public record VolatilityQuote(
        Kind kind,
        String series,
        Tenor expiry,
        @Nullable Tenor tenor,
        @Nullable Double moneynessPct,
        Unit quote,
        double vol) {
    private static final double LIMIT = 2000;

    public static final Comparator<VolatilityQuote> BY_OPTION = Comparator.comparing(VolatilityQuote::kind)
            .thenComparing(VolatilityQuote::series)
            .thenComparing(VolatilityQuote::expiry)
            .thenComparing(VolatilityQuote::tenor, Comparator.nullsFirst(Comparator.<Tenor>naturalOrder()))
            .thenComparing(VolatilityQuote::moneynessPct, Comparator.nullsFirst(Comparator.<Double>naturalOrder()));

    /** The kind of option. */
    public enum Kind {
        SWAPTION,
        CAP,
        EQUITY;

        /** How options of this kind are quoted. */
        public Unit unit() {
            return this == EQUITY ? Unit.LOGNORMAL_PCT : Unit.NORMAL_BP;
        }

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** How a volatility is quoted. */
    public enum Unit {
        NORMAL_BP,
        LOGNORMAL_PCT;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    public VolatilityQuote {
        require(
                vol > 0 && vol < LIMIT,
                "the %s volatility at %s is %s; it must be above 0 and below 2000",
                kind,
                expiry,
                vol);
        boolean equity = kind == Kind.EQUITY;
        require(quote == kind.unit(), "a volatility of kind %s must be quoted as %s, not %s", kind, kind.unit(), quote);
        require(
                (tenor != null) == (kind == Kind.SWAPTION),
                "a swaption's volatility needs a tenor, and no other kind has one");
        require(
                series.isBlank() != equity,
                "an equity volatility needs its index as the series, and no other kind has one");
        require(
                equity ? moneynessPct != null && moneynessPct > 0 && moneynessPct < 1000 : moneynessPct == null,
                "an equity volatility needs a moneyness in percent, such as 100; other kinds are at the money, and have none");
    }

    /** The volatility a year, as a decimal. */
    public double decimal() {
        return vol / (quote == Unit.NORMAL_BP ? 10_000 : 100);
    }

    /** The same option with so many times its volatility, as far as a quote can go. */
    public VolatilityQuote times(double factor) {
        return new VolatilityQuote(
                kind, series, expiry, tenor, moneynessPct, quote, Math.min(vol * factor, Math.nextDown(LIMIT)));
    }
}
