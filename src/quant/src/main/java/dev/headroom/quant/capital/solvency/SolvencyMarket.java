package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.capital.discounting.SolvencySettings;
import dev.headroom.quant.capital.standard.HoldingKind;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.portfolio.Portfolio;
import dev.headroom.quant.scenario.MarketJoin;
import dev.headroom.quant.settings.Settings;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * All that a solvency position needs to know of the markets on one date.
 *
 * @param quotes the risk-free ones of each currency in which liabilities are valued
 */
public record SolvencyMarket(ModelParameters parameters, Map<String, List<Quote>> quotes) {
    public SolvencyMarket {
        quotes = Collections.unmodifiableMap(new TreeMap<>(quotes));
    }

    /** The undertaking's currency and those of its insurance liabilities. */
    public static SortedSet<String> currencies(Portfolio book) {
        SortedSet<String> currencies = new TreeSet<>(Set.of(book.currency()));
        book.positions().stream()
                .filter(position -> HoldingKind.of(position) == HoldingKind.INSURANCE)
                .forEach(position -> currencies.add(position.currency()));
        return currencies;
    }

    /** What a book needs of the markets, with the spreads that a volatility adjustment moves with. */
    public static Scope scope(Scope ofBook, Set<String> currencies, Settings settings) {
        SolvencySettings own = settings.section(SolvencySettings.class);
        return ofBook.and(Scope.of(
                ofBook.currency(),
                currencies.stream()
                        .filter(own::hasMovingVa)
                        .map(FactorId::credit)
                        .toList()));
    }

    public static SolvencyMarket of(Scope scope, Set<String> currencies, Collection<CalibratedMarket> markets) {
        Map<String, List<Quote>> quotes = new TreeMap<>();
        markets.stream()
                .filter(market -> currencies.contains(market.currency()))
                .forEach(market -> quotes.put(market.currency(), market.quotes()));
        return new SolvencyMarket(MarketJoin.of(scope, markets), quotes);
    }
}
