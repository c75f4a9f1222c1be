package dev.headroom.quant.capital.standard;

import dev.headroom.quant.pricing.PricedPosition;
import dev.headroom.quant.settings.Settings;
import java.util.List;

/**
 * The standard formula's market module.
 *
 * @param current under Delegated Regulation (EU) 2015/35
 * @param from2027 as amended from 30 January 2027
 */
public record StandardFormula(Charges current, Charges from2027) {
    /** The charges under one set of rules, and their total by article 164. */
    public record Charges(
            double interest,
            double spread,
            double concentration,
            double total,
            double equity,
            double property,
            double currency) {}

    /** The charges of assets and liabilities on the market's curves. */
    public static StandardFormula of(List<PricedPosition> positions, Settings settings) {
        return new StandardFormula(
                charges(positions, Rules.CURRENT, settings), charges(positions, Rules.FROM_2027, settings));
    }

    private static Charges charges(List<PricedPosition> positions, Rules rules, Settings settings) {
        MarketCharges all = MarketRisk.of(positions, rules, settings).charges();
        return new Charges(
                all.interest(),
                all.spread(),
                all.concentration(),
                all.total(),
                all.equity(),
                all.property(),
                all.currency());
    }
}
