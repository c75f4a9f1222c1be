package dev.headroom.quant.capital.standard;

import dev.headroom.quant.factor.FactorId;
import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.market.Rating;
import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.pricing.CashFlows;
import dev.headroom.quant.pricing.FactorInstrument;
import dev.headroom.quant.pricing.MarketShock;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * What one position loses in each shock that it is revalued in, in the reporting currency. Volatilities stay as they are
 * (article 83(4)).
 *
 * @param rates by the currency whose curve moves
 * @param exchange by the foreign currency that moves
 */
record ShockLosses(
        StandardHolding holding,
        Map<String, UpDown> rates,
        Map<String, UpDown> exchange,
        double equity,
        double property) {
    private static final double CURRENCY_MOVE = 0.25;
    private static final String EURO = "EUR";

    record UpDown(double up, double down) {
        UpDown plus(UpDown other) {
            return new UpDown(up + other.up, down + other.down);
        }
    }

    private record Rates(String currency, Function<DatedCurve, ZeroCurve> change) implements MarketShock {
        @Override
        public ZeroCurve curve(String of, DatedCurve today) {
            return of.equals(currency) ? change.apply(today) : today.curve();
        }
    }

    private record Levels(LevelKind kind, double fall) implements MarketShock {
        @Override
        public double level(FactorId factor) {
            return factor.kind().equals(kind.toString()) ? 1 - fall : 1;
        }
    }

    /** One currency moves against all others. */
    private record Exchange(String currency, double ratio) implements MarketShock {
        @Override
        public double level(FactorId factor) {
            if (!factor.kind().equals(FactorId.FX)) {
                return 1;
            }
            return (factor.name().equals(currency) ? ratio : 1)
                    / (factor.currency().equals(currency) ? ratio : 1);
        }
    }

    static ShockLosses of(StandardHolding holding, CurveShocks curves, RuleBook rules) {
        PricedPosition priced = withoutModel(holding.priced());
        ToDoubleFunction<MarketShock> loss = shock -> holding.value() - priced.valueUnder(shock);
        String reporting = priced.market().reportingCurrency();
        Map<String, UpDown> rates = new TreeMap<>();
        Map<String, UpDown> exchange = new TreeMap<>();
        for (String currency : currencies(priced)) {
            rates.put(
                    currency,
                    new UpDown(
                            loss.applyAsDouble(new Rates(
                                    currency,
                                    today -> curves.of(currency, today).risen())),
                            loss.applyAsDouble(new Rates(
                                    currency,
                                    today -> curves.of(currency, today).fallen()))));
            if (!currency.equals(reporting)) {
                double move = move(currency, reporting, rules);
                exchange.put(
                        currency,
                        new UpDown(
                                loss.applyAsDouble(new Exchange(currency, 1 + move)),
                                loss.applyAsDouble(new Exchange(currency, 1 - move))));
            }
        }
        double equity = follows(priced, LevelKind.EQUITY)
                ? loss.applyAsDouble(new Levels(
                        LevelKind.EQUITY,
                        EquityRisk.fall(holding.position().exposure(), SymmetricAdjustment.of(priced.market()), rules)))
                : 0;
        double property = follows(priced, LevelKind.PROPERTY)
                ? loss.applyAsDouble(new Levels(LevelKind.PROPERTY, rules.figure("property")))
                : 0;
        return new ShockLosses(holding, rates, exchange, equity, property);
    }

    /** Where no spreads are quoted a price gives one spread for all payments, so that no model's curve bears on a charge. */
    private static PricedPosition withoutModel(PricedPosition priced) {
        PricingMarket market = priced.market();
        if (priced.position().price() != null
                && market.parameters().spreads().isEmpty()
                && priced.instrument() instanceof CashFlows flows
                && flows.rating() != Rating.GOV
                && flows.value() != 0) {
            CashFlows flat = CashFlows.of(flows.payments(), Rating.GOV, market)
                    .worth(flows.value(), priced.position().id());
            return new PricedPosition(priced.position(), priced.issuer(), flat, market);
        }
        return priced;
    }

    static boolean follows(PricedPosition priced, LevelKind kind) {
        return factors(priced).stream().anyMatch(factor -> factor.kind().equals(kind.toString()));
    }

    private static Set<String> currencies(PricedPosition priced) {
        Set<String> currencies = new TreeSet<>();
        currencies.add(priced.position().currency());
        for (FactorId factor : factors(priced)) {
            currencies.add(factor.currency());
            if (factor.kind().equals(FactorId.FX)) {
                currencies.add(factor.name());
            }
        }
        return currencies;
    }

    private static List<FactorId> factors(PricedPosition priced) {
        return priced.instrument() instanceof FactorInstrument direct ? direct.factors() : List.of();
    }

    /** Article 188, and Implementing Regulation (EU) 2015/2017 for the currencies that are pegged to the euro. */
    private static double move(String foreign, String reporting, RuleBook rules) {
        if (!foreign.equals(EURO) && !reporting.equals(EURO)) {
            return CURRENCY_MOVE;
        }
        return rules.find("peg." + (foreign.equals(EURO) ? reporting : foreign)).orElse(CURRENCY_MOVE);
    }
}
