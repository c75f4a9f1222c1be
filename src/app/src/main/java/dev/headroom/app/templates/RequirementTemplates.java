package dev.headroom.app.templates;

import dev.headroom.quant.capital.modules.MinimumRequirement;
import dev.headroom.quant.capital.solvency.SolvencyFigures;
import dev.headroom.quant.capital.standard.MarketCharges;
import dev.headroom.quant.capital.undertaking.DiscretionaryBenefits;
import dev.headroom.quant.capital.undertaking.McrBasis;
import dev.headroom.quant.capital.undertaking.Segment;
import dev.headroom.quant.capital.undertaking.SegmentVolumes;
import dev.headroom.quant.capital.undertaking.Undertaking;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The templates of the SCR, the market module and the MCR. A net charge is after what discretionary benefits absorb. */
final class RequirementTemplates {
    private static final List<String> MODULES = List.of(
            "Market risk",
            "Counterparty default risk",
            "Life underwriting risk",
            "Health underwriting risk",
            "Non-life underwriting risk");

    private RequirementTemplates() {}

    /** Puts a row's net and gross cells. */
    private record NetAndGross(Template template, String net, String gross) {
        double put(String row, String label, @Nullable Double amount, double borne) {
            template.put(row, label, net, amount == null ? null : borne * amount);
            return template.put(row, label, gross, amount);
        }
    }

    static Template scr(SolvencyFigures figures, Undertaking undertaking) {
        String value = "C0100";
        Template template = new Template(
                "S.25.01",
                "Solvency capital requirement, standard formula",
                Map.of("C0030", "Net", "C0040", "Gross", value, "Value"));
        NetAndGross both = new NetAndGross(template, "C0030", "C0040");
        double[] modules = figures.modules();
        double net = 0;
        for (int i = 0; i < modules.length; i++) {
            String module = DiscretionaryBenefits.MODULES.get(i);
            double borne = undertaking.discretionaryOrNone().borne(module);
            net += borne
                    * both.put(
                            "R00" + (i + 1) + "0",
                            MODULES.get(i),
                            undertaking.notGiven().contains(module) ? null : modules[i],
                            borne);
        }
        template.put("R0060", "Diversification", both.net(), figures.netBscr() - figures.intangible() - net);
        template.put("R0060", "Diversification", both.gross(), figures.diversification());
        both.put("R0070", "Intangible asset risk", figures.intangible(), 1);
        template.put("R0100", "Basic SCR", both.net(), figures.netBscr());
        template.put("R0100", "Basic SCR", both.gross(), figures.bscr());
        template.put("R0130", "Operational risk", value, figures.operational());
        template.put("R0140", "Loss-absorbing capacity of technical provisions", value, figures.adjustmentTp());
        template.put("R0150", "Loss-absorbing capacity of deferred taxes", value, figures.adjustmentTax());
        template.put("R0200", "SCR without capital add-ons", value, figures.scr());
        template.put("R0220", "SCR", value, figures.scr());
        template.put(
                "R0460",
                "Net future discretionary benefits",
                value,
                undertaking.discretionary() == null
                        ? null
                        : undertaking.discretionary().benefits());
        return template;
    }

    static Template market(SolvencyFigures.MarketModule market, Undertaking undertaking) {
        Template template = new Template("S.26.01", "Market risk", Map.of("C0060", "Net", "C0080", "Gross"));
        NetAndGross both = new NetAndGross(template, "C0060", "C0080");
        double borne = undertaking.discretionaryOrNone().borne("market");
        MarketCharges.EquityLosses equity = Objects.requireNonNull(market.equityLosses());
        double sum = both.put("R0100", "Interest rate risk", market.interest(), borne)
                + both.put("R0200", "Equity risk", market.equity(), borne)
                + both.put("R0300", "Property risk", market.property(), borne)
                + both.put("R0400", "Spread risk", market.spread(), borne)
                + both.put("R0500", "Market risk concentrations", market.concentration(), borne)
                + both.put("R0600", "Currency risk", market.currency(), borne);
        both.put("R0110", "  Fall", market.interestDown(), borne);
        both.put("R0120", "  Rise", market.interestUp(), borne);
        both.put("R0210", "  Type 1", Math.max(equity.type1(), 0), borne);
        both.put("R0250", "  Type 2", Math.max(equity.type2(), 0), borne);
        both.put("R0291", "  Infrastructure corporate", Math.max(equity.infrastructureCorporate(), 0), borne);
        both.put("R0292", "  Infrastructure", Math.max(equity.infrastructure(), 0), borne);
        both.put("R0410", "  Bonds and loans", market.spread(), borne);
        both.put("R0700", "Diversification", market.total() - sum, borne);
        both.put("R0800", "Total market risk", market.total(), borne);
        return template;
    }

    static Template mcr(SolvencyFigures figures, Undertaking undertaking) {
        String overall = "C0070";
        String life = "C0050";
        Template template = new Template(
                "S.28.01",
                "Minimum capital requirement",
                Map.of(
                        "C0010",
                        "Non-life result",
                        "C0020",
                        "Net provisions",
                        "C0030",
                        "Net written premiums",
                        "C0040",
                        "Life result",
                        life,
                        "Net best estimate",
                        "C0060",
                        "Net capital at risk",
                        overall,
                        "Overall"));
        Optional<MinimumRequirement> mcr = Optional.ofNullable(figures.mcr());
        Optional<McrBasis> basis = Optional.ofNullable(undertaking.mcr());
        template.put(
                "R0010",
                "Linear formula, non-life",
                "C0010",
                mcr.map(MinimumRequirement::linearNonLife).orElse(null));
        for (Segment segment : Segment.values()) {
            Optional<SegmentVolumes> volumes =
                    Optional.ofNullable((segment.isHealth() ? undertaking.nsltOrNone() : undertaking.nonLifeOrNone())
                            .bySegment()
                            .get(segment));
            Double without = undertaking.notGiven().contains(segment.isHealth() ? "health" : "nonLife")
                    ? null
                    : Double.valueOf(0);
            template.put(
                    segment.row(),
                    "  " + segment,
                    "C0020",
                    volumes.map(SegmentVolumes::mcrProvisions).orElse(without));
            template.put(
                    segment.row(),
                    "  " + segment,
                    "C0030",
                    volumes.map(SegmentVolumes::mcrPremiums).orElse(without));
        }
        template.put(
                "R0200",
                "Linear formula, life",
                "C0040",
                mcr.map(MinimumRequirement::linearLife).orElse(null));
        template.put(
                "R0210",
                "  With-profit, guaranteed",
                life,
                basis.map(McrBasis::guaranteed).orElse(null));
        template.put(
                "R0220",
                "  With-profit, discretionary",
                life,
                undertaking.discretionary() == null
                        ? null
                        : undertaking.discretionary().benefits());
        template.put(
                "R0230",
                "  Unit-linked",
                life,
                figures.balanceSheet().bestEstimates().unitLinked());
        template.put(
                "R0240",
                "  Other life and health",
                life,
                mcr.map(MinimumRequirement::otherLife).orElse(null));
        template.put(
                "R0250",
                "  Capital at risk",
                "C0060",
                basis.map(McrBasis::capitalAtRisk).orElse(null));
        template.put(
                "R0300",
                "Linear MCR",
                overall,
                mcr.map(MinimumRequirement::linear).orElse(null));
        template.put("R0310", "SCR", overall, figures.scr());
        template.put("R0320", "MCR cap", overall, MinimumRequirement.CAP * figures.scr());
        template.put("R0330", "MCR floor", overall, MinimumRequirement.FLOOR * figures.scr());
        template.put(
                "R0340",
                "Combined MCR",
                overall,
                mcr.map(MinimumRequirement::combined).orElse(null));
        template.put(
                "R0350",
                "Absolute floor",
                overall,
                basis.map(McrBasis::absoluteFloor).orElse(null));
        template.put("R0400", "MCR", overall, mcr.map(MinimumRequirement::total).orElse(null));
        return template;
    }
}
