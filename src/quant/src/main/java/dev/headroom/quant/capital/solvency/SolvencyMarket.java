package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.capital.discounting.SolvencySettings;
import dev.headroom.quant.factor.CalibratedMarket;
import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.factor.ModelParameters;
import dev.headroom.quant.factor.Scope;
import dev.headroom.quant.market.Quote;
import dev.headroom.quant.scenario.MarketJoin;
import dev.headroom.quant.settings.Settings;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that a solvency position needs to know of the markets on one date.
 *
 * @param quotes the risk-free ones of each currency in the run
 */
public record SolvencyMarket(ModelParameters parameters, Map<String, List<Quote>> quotes) {
    public SolvencyMarket {
        quotes = Collections.unmodifiableMap(new TreeMap<>(quotes));
    }

    /** A book's scope, with the spreads that a volatility adjustment moves with. */
    public static Scope scope(Scope ofBook, Settings settings) {
        SolvencySettings own = settings.section(SolvencySettings.class);
        return ofBook.and(Scope.of(
                ofBook.currency(),
                ofBook.factors().stream()
                        .filter(factor -> factor.kind().equals(FactorId.RATES) && own.hasMovingVa(factor.currency()))
                        .map(factor -> FactorId.credit(factor.currency()))
                        .toList()));
    }

    /** What a book with this scope needs of some markets, among which is that of its currency. */
    public static SolvencyMarket of(Scope ofBook, Collection<CalibratedMarket> markets) {
        Map<String, List<Quote>> quotes = new TreeMap<>();
        Scope scope = ofBook;
        for (CalibratedMarket market : markets) {
            if (ofBook.contains(FactorId.rates(market.currency()))) {
                quotes.put(market.currency(), market.quotes());
            }
            if (market.currency().equals(ofBook.currency())) {
                scope = scope(ofBook, Settings.DEFAULTS.with(market.settings()));
            }
        }
        return new SolvencyMarket(MarketJoin.of(scope, markets), quotes);
    }
}
