package dev.headroom.quant.capital.solvency;

import dev.headroom.quant.capital.modules.UnderwritingRisk;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How the solvency ratio came from one date's to another's. First own funds change, item by item, against the earlier SCR;
 * then the SCR does, part by part. The steps add up to the whole move.
 *
 * @param from the earlier ratio, as a decimal
 */
public record RatioPath(LocalDate since, double from, List<RatioStep> steps, double to) {
    /** What one item added to the ratio: 0.01 is one point. */
    public record RatioStep(String name, double change) {}

    /** Empty if either date has no ratio. */
    static Optional<RatioPath> between(SolvencyPosition earlier, SolvencyPosition later) {
        Double from = earlier.inForce().scrRatio();
        SolvencyFigures before = earlier.variants().get(later.headline());
        SolvencyFigures after = later.inForce();
        if (from == null
                || before == null
                || before.scrRatio() == null
                || after.scrRatio() == null
                || !earlier.currency().equals(later.currency())) {
            return Optional.empty();
        }
        List<RatioStep> steps = new ArrayList<>();
        if (!earlier.headline().equals(later.headline())) {
            steps.add(new RatioStep("Rules or method", before.scrRatio() - from));
        }
        Map<String, Double> fundsBefore = funds(before);
        funds(after)
                .forEach((name, amount) ->
                        steps.add(new RatioStep(name, (amount - fundsBefore.getOrDefault(name, 0.0)) / before.scr())));
        // F / S1 − F / S0 is −F (S1 − S0) / (S0 S1), which is linear in the parts of the SCR.
        double perUnit = after.ownFunds().eligibleScr() / (before.scr() * after.scr());
        Map<String, Double> partsBefore = requirement(before);
        requirement(after)
                .forEach((name, amount) ->
                        steps.add(new RatioStep(name, perUnit * (partsBefore.getOrDefault(name, 0.0) - amount))));
        return Optional.of(new RatioPath(earlier.date(), from, steps, after.scrRatio()));
    }

    /** Parts that add up to the eligible own funds. */
    private static Map<String, Double> funds(SolvencyFigures figures) {
        BalanceSheet sheet = figures.balanceSheet();
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put(
                "Bonds and loans",
                sheet.asset(AssetClass.GOVERNMENT_BONDS)
                        + sheet.asset(AssetClass.CORPORATE_BONDS)
                        + sheet.asset(AssetClass.LOANS));
        parts.put(
                "Equities and funds",
                sheet.asset(AssetClass.EQUITIES)
                        + sheet.asset(AssetClass.PARTICIPATIONS)
                        + sheet.asset(AssetClass.FUNDS));
        parts.put("Property", sheet.asset(AssetClass.PROPERTY));
        parts.put("Derivatives", sheet.asset(AssetClass.DERIVATIVES) - sheet.derivativeLiabilities());
        parts.put("Best estimate", sheet.asset(AssetClass.UNIT_LINKED) - sheet.bestEstimate());
        parts.put("Risk margin", 0 - UnderwritingRisk.orZero(sheet.riskMargin()));
        parts.put("Deferred tax", 0 - UnderwritingRisk.orZero(sheet.deferredTax()));
        parts.put(
                "Cash and other items",
                sheet.excess()
                        - parts.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum());
        parts.put("Lower tiers and dividends", figures.ownFunds().eligibleScr() - sheet.excess());
        return parts;
    }

    /** Parts that add up to the SCR. */
    private static Map<String, Double> requirement(SolvencyFigures figures) {
        double[] modules = figures.modules();
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put("Market risk", modules[0]);
        parts.put("Counterparty risk", modules[1]);
        parts.put("Underwriting risk", modules[2] + modules[3] + modules[4]);
        parts.put("Diversification", figures.diversification());
        parts.put(
                "Operational and intangible risk",
                UnderwritingRisk.orZero(figures.operational()) + figures.intangible());
        parts.put(
                "Loss absorbency",
                UnderwritingRisk.orZero(figures.adjustmentTp()) + UnderwritingRisk.orZero(figures.adjustmentTax()));
        return parts;
    }
}
