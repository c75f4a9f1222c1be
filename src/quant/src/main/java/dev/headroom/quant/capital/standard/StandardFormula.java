package dev.headroom.quant.capital.standard;

import dev.headroom.quant.market.curve.DatedCurve;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.settings.Settings;
import java.util.List;

/**
 * The standard formula's charges for the market risks that Headroom models.
 *
 * @param current under Delegated Regulation (EU) 2015/35
 * @param from2027 as amended from 30 January 2027
 */
public record StandardFormula(Charges current, Charges from2027) {
    /** The charges under one set of rules. The total is sqrt(i² + s² + 2ρis + c²), by article 164. */
    public record Charges(double interest, double spread, double concentration, double total) {}

    /** The charges of assets and liabilities that were priced on this curve. */
    public static StandardFormula of(List<StandardHolding> holdings, DatedCurve riskFree, Settings settings) {
        double spread = new SpreadRisk(settings.section(StandardFormulaSettings.class)).charge(holdings);
        double concentration = ConcentrationRisk.charge(holdings);
        return new StandardFormula(
                charges(InterestShocks.current(settings), holdings, riskFree, spread, concentration),
                charges(InterestShocks.from2027(settings), holdings, riskFree, spread, concentration));
    }

    private static Charges charges(
            InterestShocks shocks,
            List<StandardHolding> holdings,
            DatedCurve riskFree,
            double spread,
            double concentration) {
        double rise = loss(holdings, shocks.risen(riskFree));
        double fall = loss(holdings, shocks.fallen(riskFree));
        double interest = Math.max(Math.max(rise, fall), 0);
        double correlation = rise >= fall ? 0 : shocks.fallCorrelation();
        double squares = interest * interest + spread * spread + concentration * concentration;
        return new Charges(interest, spread, concentration, Math.sqrt(squares + 2 * correlation * interest * spread));
    }

    private static double loss(List<StandardHolding> holdings, ZeroCurve shocked) {
        return holdings.stream()
                .mapToDouble(holding -> holding.value() - holding.instrument().valueOn(shocked))
                .sum();
    }
}
