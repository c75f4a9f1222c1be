package dev.headroom.app.templates;

import dev.headroom.quant.capital.modules.EligibleFunds;
import dev.headroom.quant.capital.solvency.AssetClass;
import dev.headroom.quant.capital.solvency.SolvencyFigures;
import dev.headroom.quant.capital.undertaking.OwnFundItems;
import java.util.List;
import java.util.Map;

/** S.23.01. Available own funds stand in the tier that they were issued in, and eligible ones where the limits put them. */
final class OwnFundsTemplate {
    private static final String TOTAL = "C0010";
    private static final String RESERVE = "C0060";
    private static final List<String> TIERS = List.of("C0020", "C0030", "C0040", "C0050");

    private OwnFundsTemplate() {}

    static Template of(SolvencyFigures figures, OwnFundItems items) {
        Template template = new Template(
                "S.23.01",
                "Own funds",
                Map.of(
                        TOTAL,
                        "Total",
                        "C0020",
                        "Tier 1, unrestricted",
                        "C0030",
                        "Tier 1, restricted",
                        "C0040",
                        "Tier 2",
                        "C0050",
                        "Tier 3",
                        RESERVE,
                        "Reconciliation reserve"));
        EligibleFunds funds = figures.ownFunds();
        double taxAsset = figures.balanceSheet().asset(AssetClass.DEFERRED_TAX);
        double reserve = funds.tier1() - items.shareCapital();
        double tier3 = items.tier3() + taxAsset;
        byTier(template, "R0010", "Ordinary share capital", items.shareCapital());
        byTier(template, "R0130", "Reconciliation reserve", reserve);
        byTier(template, "R0140", "Subordinated liabilities", 0, items.restrictedTier1(), items.tier2(), items.tier3());
        byTier(template, "R0160", "Net deferred tax assets", 0, 0, 0, taxAsset);
        byTier(
                template,
                "R0290",
                "Total basic own funds",
                funds.tier1(),
                items.restrictedTier1(),
                items.tier2(),
                tier3);
        byTier(template, "R0400", "Total ancillary own funds", 0, 0, items.ancillaryTier2(), items.ancillaryTier3());
        byTier(
                template,
                "R0500",
                "Available to meet the SCR",
                funds.tier1(),
                items.restrictedTier1(),
                items.tier2() + items.ancillaryTier2(),
                tier3 + items.ancillaryTier3());
        byTier(template, "R0510", "Available to meet the MCR", funds.tier1(), items.restrictedTier1(), items.tier2());
        byTier(
                template,
                "R0540",
                "Eligible to meet the SCR",
                funds.tier1(),
                funds.restrictedTier1(),
                funds.tier2(),
                funds.tier3());
        Double forMcr = funds.eligibleMcr();
        if (forMcr != null) {
            byTier(
                    template,
                    "R0550",
                    "Eligible to meet the MCR",
                    funds.tier1(),
                    funds.restrictedTier1(),
                    forMcr - (funds.tier1() + funds.restrictedTier1()));
        }
        template.put("R0550", "Eligible to meet the MCR", TOTAL, forMcr);
        template.put("R0580", "SCR", TOTAL, figures.scr());
        template.put(
                "R0600",
                "MCR",
                TOTAL,
                figures.mcr() == null ? null : figures.mcr().total());
        template.putRatio("R0620", "Ratio of eligible own funds to the SCR", TOTAL, figures.scrRatio());
        template.putRatio("R0640", "Ratio of eligible own funds to the MCR", TOTAL, figures.mcrRatio());
        template.put(
                "R0700",
                "Excess of assets over liabilities",
                RESERVE,
                figures.balanceSheet().excess());
        template.put("R0720", "Foreseeable dividends", RESERVE, items.dividends());
        template.put("R0730", "Other basic own fund items", RESERVE, items.shareCapital() + taxAsset);
        template.put("R0760", "Reconciliation reserve", RESERVE, reserve);
        return template;
    }

    private static void byTier(Template template, String row, String label, double... tiers) {
        double total = 0;
        for (int tier = 0; tier < tiers.length; tier++) {
            total += template.put(row, label, TIERS.get(tier), tiers[tier]);
        }
        template.put(row, label, TOTAL, total);
    }
}
