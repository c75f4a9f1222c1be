package dev.headroom.quant.factor;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a portfolio needs of the markets. Portfolios with one scope can share a run.
 *
 * @param currency in which it is reported; its rates are always among the factors
 * @param valueDates past dates on which its positions need their indices' levels
 */
public record Scope(String currency, List<FactorId> factors, List<LocalDate> valueDates) {
    public Scope {
        factors = Stream.concat(Stream.of(FactorId.rates(currency)), factors.stream())
                .distinct()
                .sorted()
                .toList();
        valueDates = valueDates.stream().distinct().sorted().toList();
    }

    public static Scope of(String currency, Collection<FactorId> factors) {
        return new Scope(currency, List.copyOf(factors), List.of());
    }

    /** A market's own rates and credit. */
    public static Scope ofMarket(String currency) {
        return of(currency, List.of(FactorId.credit(currency)));
    }

    /** All that either of two scopes needs, in this one's currency. */
    public Scope and(Scope other) {
        return new Scope(
                currency,
                Stream.concat(factors.stream(), other.factors.stream()).toList(),
                Stream.concat(valueDates.stream(), other.valueDates.stream()).toList());
    }

    public boolean contains(FactorId factor) {
        return factors.contains(factor);
    }

    /** Whether a market's quotes can bear on any of the factors. */
    public boolean drawsOn(String marketCurrency) {
        return factors.stream().anyMatch(factor -> FactorModel.of(factor).drawsOn(factor, marketCurrency));
    }
}
