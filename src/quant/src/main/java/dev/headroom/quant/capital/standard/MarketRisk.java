package dev.headroom.quant.capital.standard;

import dev.headroom.quant.market.LevelKind;
import dev.headroom.quant.portfolio.Maturity;
import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.pricing.PricingMarket;
import dev.headroom.quant.pricing.Warnings;
import dev.headroom.quant.settings.Settings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The market module of articles 164 to 188. Each position is revalued once, and any part of them can then be charged. */
public final class MarketRisk {
    private final RuleBook rules;
    private final List<ShockLosses> losses;

    private MarketRisk(RuleBook rules, List<ShockLosses> losses) {
        this.rules = rules;
        this.losses = losses;
    }

    /** Of positions that are valued, and shocked, on the market's curves. */
    public static MarketRisk of(List<PricedPosition> positions, Rules rules, Settings settings) {
        InterestShocks shocks = InterestShocks.of(rules, settings);
        return new MarketRisk(RuleBook.of(rules, settings), List.of())
                .and(
                        positions,
                        (currency, today) -> new CurveShocks.Shocked(shocks.risen(today), shocks.fallen(today)));
    }

    /** With further positions, whose curves have shocks of their own. */
    public MarketRisk and(List<PricedPosition> positions, CurveShocks shocks) {
        Map<String, CurveShocks.Shocked> known = new HashMap<>();
        CurveShocks once = (currency, today) -> known.computeIfAbsent(currency, key -> shocks.of(currency, today));
        List<ShockLosses> all = new ArrayList<>(losses);
        positions.forEach(position -> all.add(ShockLosses.of(StandardHolding.of(position), once, rules)));
        return new MarketRisk(rules, all);
    }

    public MarketRisk without(Predicate<PricedPosition> left) {
        return new MarketRisk(
                rules,
                losses.stream()
                        .filter(one -> !left.test(one.holding().priced()))
                        .toList());
    }

    public MarketCharges charges() {
        Map<String, ShockLosses.UpDown> rates = new TreeMap<>();
        Map<String, ShockLosses.UpDown> exchange = new TreeMap<>();
        Map<EquityRisk.Group, Double> byGroup = new EnumMap<>(EquityRisk.Group.class);
        for (ShockLosses one : losses) {
            one.rates().forEach((currency, loss) -> rates.merge(currency, loss, ShockLosses.UpDown::plus));
            one.exchange().forEach((currency, loss) -> exchange.merge(currency, loss, ShockLosses.UpDown::plus));
            byGroup.merge(EquityRisk.group(one.holding().position().exposure()), one.equity(), Double::sum);
        }
        double up = sumOfLosses(rates, ShockLosses.UpDown::up);
        double down = sumOfLosses(rates, ShockLosses.UpDown::down);
        double currency = sumOfLosses(exchange, loss -> Math.max(loss.up(), loss.down()));
        MarketCharges.EquityLosses equityLosses = EquityRisk.losses(byGroup);
        double equity = EquityRisk.charge(equityLosses);
        double property =
                Math.max(losses.stream().mapToDouble(ShockLosses::property).sum(), 0);
        List<StandardHolding> holdings =
                losses.stream().map(ShockLosses::holding).toList();
        double spread = new SpreadRisk(rules).charge(holdings);
        double concentration = ConcentrationRisk.charge(holdings, rules);
        double interest = Math.max(up, down);
        double total = Aggregation.joined(
                correlations(down > up), interest, equity, property, spread, currency, concentration);
        return new MarketCharges(
                interest, up, down, equity, property, spread, concentration, currency, total, equityLosses);
    }

    /** Adds what a reader of the charges must know of these positions. */
    public static void warn(List<PricedPosition> positions, Warnings warnings) {
        for (PricedPosition priced : positions) {
            PricingMarket market = priced.market();
            if (ShockLosses.follows(priced, LevelKind.EQUITY)) {
                SymmetricAdjustment.warn(market, warnings);
            }
            Maturity maturity = priced.position().maturity();
            if (HoldingKind.of(priced.position()) == HoldingKind.DERIVATIVE
                    && maturity != null
                    && maturity.seenFrom(market.asOf()).isBefore(market.asOf().plusYears(1))) {
                warnings.add(
                        "Ends within a year; the standard formula counts it in full, as if it were rolled",
                        priced.position());
            }
        }
    }

    private static double sumOfLosses(
            Map<String, ShockLosses.UpDown> byCurrency, ToDoubleFunction<ShockLosses.UpDown> loss) {
        return byCurrency.values().stream()
                .mapToDouble(one -> Math.max(loss.applyAsDouble(one), 0))
                .sum();
    }

    /** Article 164, in the order interest, equity, property, spread, currency, concentration. */
    private double[][] correlations(boolean fallSetsInterest) {
        double fall = fallSetsInterest ? 1 : 0;
        double spread =
                rules.isFrom2027() ? rules.settings().fallCorrelation2027() : rules.figure("market.fallSpreadToday");
        double currency = rules.figure("market.currency");
        return new double[][] {
            {fall * rules.figure("market.fallEquity")},
            {fall * rules.figure("market.fallProperty"), rules.figure("market.equityProperty")},
            {fall * spread, rules.figure("market.equitySpread"), rules.figure("market.propertySpread")},
            {currency, currency, currency, currency},
            {0, 0, 0, 0, 0}
        };
    }
}
