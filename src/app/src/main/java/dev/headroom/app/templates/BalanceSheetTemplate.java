package dev.headroom.app.templates;

import dev.headroom.quant.capital.modules.BestEstimates;
import dev.headroom.quant.capital.solvency.AssetClass;
import dev.headroom.quant.capital.solvency.BalanceSheet;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** S.02.01. The risk margin is shared among the lines of business by their best estimates. */
final class BalanceSheetTemplate {
    private static final String COLUMN = "C0010";

    private final Template template = new Template("S.02.01", "Balance sheet", Map.of(COLUMN, "Solvency II value"));
    private final BalanceSheet sheet;

    private BalanceSheetTemplate(BalanceSheet sheet) {
        this.sheet = sheet;
    }

    static Template of(BalanceSheet sheet) {
        BalanceSheetTemplate filling = new BalanceSheetTemplate(sheet);
        filling.assets();
        filling.liabilities();
        return filling.template;
    }

    private void assets() {
        asset("R0030", "Intangible assets", AssetClass.INTANGIBLES);
        put("R0040", "Deferred tax assets", sheet.deferredTax() == null ? null : sheet.asset(AssetClass.DEFERRED_TAX));
        double bonds = asset("R0140", "    Government bonds", AssetClass.GOVERNMENT_BONDS)
                + asset("R0150", "    Corporate bonds", AssetClass.CORPORATE_BONDS);
        put(
                "R0070",
                "Investments",
                asset("R0080", "  Property", AssetClass.PROPERTY)
                        + asset("R0090", "  Participations", AssetClass.PARTICIPATIONS)
                        + asset("R0100", "  Equities", AssetClass.EQUITIES)
                        + put("R0130", "  Bonds", bonds)
                        + asset("R0180", "  Collective investment undertakings", AssetClass.FUNDS)
                        + asset("R0190", "  Derivatives", AssetClass.DERIVATIVES));
        asset("R0220", "Assets held for unit-linked contracts", AssetClass.UNIT_LINKED);
        asset("R0230", "Loans and mortgages", AssetClass.LOANS);
        asset("R0270", "Reinsurance recoverables", AssetClass.REINSURANCE);
        asset("R0350", "Deposits to cedants", AssetClass.DEPOSITS);
        asset("R0360", "Insurance and intermediaries receivables", AssetClass.RECEIVABLES);
        asset("R0410", "Cash and cash equivalents", AssetClass.CASH);
        put("R0500", "Total assets", sheet.assets());
    }

    private void liabilities() {
        BestEstimates all = sheet.bestEstimates();
        double nonLife = provisions(520, "  Non-life, without health", all.nonLife(), false)
                + provisions(560, "  Health, like non-life", all.nslt(), false);
        double life = provisions(610, "  Health, like life", all.slt(), false)
                + provisions(650, "  Life, without health", all.life(), true);
        put(
                "R0900",
                "Total liabilities",
                put("R0510", "Technical provisions: non-life", nonLife)
                        + put("R0600", "Technical provisions: life, without unit-linked", life)
                        + provisions(690, "Technical provisions: unit-linked", all.unitLinked(), false)
                        + put(
                                "R0780",
                                "Deferred tax liabilities",
                                sheet.deferredTax() == null ? null : sheet.taxLiability())
                        + put("R0790", "Derivatives", sheet.derivativeLiabilities())
                        + put("R0850", "Subordinated liabilities", sheet.subordinated())
                        + put(
                                "R0880",
                                "Any other liabilities",
                                sheet.otherLiabilities() - sheet.derivativeLiabilities()));
        put("R1000", "Excess of assets over liabilities", sheet.excess());
    }

    /** A line's row, with its best estimate two rows on and its risk margin three. Without any provisions, one line takes the margin. */
    private double provisions(int row, String label, double bestEstimate, boolean takesRest) {
        BestEstimates all = sheet.bestEstimates();
        double size = DoubleStream.of(all.life(), all.slt(), all.unitLinked(), all.nonLife(), all.nslt())
                .map(Math::abs)
                .sum();
        double share = size > 0 ? Math.abs(bestEstimate) / size : takesRest ? 1 : 0;
        Double margin = sheet.riskMargin();
        return put(
                code(row),
                label,
                put(code(row + 20), "    Best estimate", bestEstimate)
                        + put(code(row + 30), "    Risk margin", margin == null ? null : share * margin));
    }

    private static String code(int row) {
        return String.format(Locale.ROOT, "R%04d", row);
    }

    private double asset(String row, String label, AssetClass kind) {
        return put(row, label, sheet.asset(kind));
    }

    private double put(String row, String label, @Nullable Double amount) {
        return template.put(row, label, COLUMN, amount);
    }
}
