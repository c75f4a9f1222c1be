package dev.headroom.app.solvency;

import dev.headroom.quant.capital.modules.UnderwritingRisk;
import dev.headroom.quant.capital.solvency.SolvencyFigures;
import dev.headroom.quant.capital.solvency.SolvencyPosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A solvency position as a person reads it, with a column for each variant. */
public final class SolvencyText {
    private static final String NOT_GIVEN = "not given";

    private final List<SolvencyFigures> variants;
    private final List<String> lines = new ArrayList<>();

    private SolvencyText(SolvencyPosition position, String corner) {
        variants = List.copyOf(position.variants().values());
        lines.add(String.format(
                Locale.ROOT,
                "%s on %s, in %s",
                position.name().replaceAll("\\p{Cc}", "?"),
                position.date(),
                position.currency()));
        lines.add("");
        lines.add(row(
                "",
                position.internalModel() == null
                        ? List.of("", "Standard formula")
                        : List.of("", "Standard formula", "", "Internal model")));
        lines.add(
                row(corner, List.of("today", "from 2027", "today", "from 2027").subList(0, variants.size())));
    }

    /** One line, for a stream of positions. */
    public static String line(SolvencyPosition position) {
        SolvencyFigures figures = position.inForce();
        return String.format(
                Locale.ROOT,
                "%s  %-14s  solvency ratio %s  own funds %s %s  SCR %s",
                position.date(),
                position.name().replaceAll("\\p{Cc}", "?"),
                ratio(figures.scrRatio()),
                position.currency(),
                amount(figures.ownFunds().eligibleScr()),
                amount(figures.scr()));
    }

    static String full(SolvencyPosition position) {
        SolvencyText text = new SolvencyText(position, "");
        text.add("Solvency ratio", figures -> ratio(figures.scrRatio()));
        text.add("MCR ratio", figures -> figures.mcr() == null ? NOT_GIVEN : ratio(figures.mcrRatio()));
        text.lines.add("");
        text.requirement();
        text.lines.add("");
        text.funds();
        return String.join("\n", text.lines);
    }

    /** The solvency ratio after each change, and its move in points. */
    static String sensitivities(SolvencyPosition before, Map<String, SolvencyPosition> after) {
        SolvencyText text = new SolvencyText(before, "Solvency ratio");
        text.add("As it stands", figures -> ratio(figures.scrRatio()) + " ".repeat(" (+000.0)".length()));
        after.forEach((name, position) -> {
            List<SolvencyFigures> moved = List.copyOf(position.variants().values());
            text.lines.add(row(
                    name,
                    IntStream.range(0, moved.size())
                            .mapToObj(i -> move(
                                    text.variants.get(i).scrRatio(),
                                    moved.get(i).scrRatio()))
                            .toList()));
        });
        return String.join("\n", text.lines);
    }

    private void requirement() {
        amounts("Market", figures -> figures.market().total());
        ofMarket("Interest", SolvencyFigures.MarketModule::interest);
        ofMarket("Equity", SolvencyFigures.MarketModule::equity);
        ofMarket("Property", SolvencyFigures.MarketModule::property);
        ofMarket("Spread", SolvencyFigures.MarketModule::spread);
        ofMarket("Concentration", SolvencyFigures.MarketModule::concentration);
        ofMarket("Currency", SolvencyFigures.MarketModule::currency);
        amounts("Counterparty default", figures -> figures.counterparty().total());
        module(
                "Life",
                SolvencyFigures::life,
                UnderwritingRisk.LifeCharges::total,
                life -> Arrays.asList(
                        life.mortality(),
                        life.longevity(),
                        life.disability(),
                        life.expense(),
                        life.revision(),
                        life.lapse(),
                        life.catastrophe()),
                "Mortality",
                "Longevity",
                "Disability",
                "Expense",
                "Revision",
                "Lapse",
                "Catastrophe");
        module(
                "Health",
                SolvencyFigures::health,
                UnderwritingRisk.HealthCharges::total,
                health -> Arrays.asList(health.slt(), health.nslt(), health.catastrophe()),
                "Like life",
                "Like non-life",
                "Catastrophe");
        module(
                "Non-life",
                SolvencyFigures::nonLife,
                UnderwritingRisk.NonLifeCharges::total,
                nonLife -> Arrays.asList(nonLife.premiumReserve(), nonLife.catastrophe(), nonLife.lapse()),
                "Premium and reserve",
                "Catastrophe",
                "Lapse");
        amounts("Diversification", SolvencyFigures::diversification);
        amounts("Intangible assets", SolvencyFigures::intangible);
        amounts("Basic SCR", SolvencyFigures::bscr);
        amounts("Operational", SolvencyFigures::operational);
        amounts("Absorbed by provisions", SolvencyFigures::adjustmentTp);
        amounts("Absorbed by deferred tax", SolvencyFigures::adjustmentTax);
        amounts("SCR", SolvencyFigures::scr);
        amounts("MCR", figures -> figures.mcr() == null ? null : figures.mcr().total());
    }

    private void funds() {
        amounts("Assets", figures -> figures.balanceSheet().assets());
        amounts("Best estimate", figures -> figures.balanceSheet().bestEstimate());
        amounts("Risk margin", figures -> figures.balanceSheet().riskMargin());
        amounts(
                "Deferred tax liability",
                figures -> figures.balanceSheet().deferredTax() == null
                        ? null
                        : figures.balanceSheet().taxLiability());
        amounts("Other liabilities", figures -> figures.balanceSheet().otherLiabilities());
        amounts("Subordinated liabilities", figures -> figures.balanceSheet().subordinated());
        amounts("Excess of assets", figures -> figures.balanceSheet().excess());
        lines.add("");
        amounts("Eligible for the SCR", figures -> figures.ownFunds().eligibleScr());
        amounts("  Tier 1", figures -> figures.ownFunds().tier1());
        amounts("  Restricted tier 1", figures -> figures.ownFunds().restrictedTier1());
        amounts("  Tier 2", figures -> figures.ownFunds().tier2());
        amounts("  Tier 3", figures -> figures.ownFunds().tier3());
        amounts("Eligible for the MCR", figures -> figures.ownFunds().eligibleMcr());
    }

    /** A module, with its parts unless it has none at all. */
    private <T> void module(
            String label,
            Function<SolvencyFigures, @Nullable T> module,
            Function<T, Double> total,
            Function<T, List<@Nullable Double>> parts,
            String... names) {
        amounts(
                label,
                figures -> Optional.ofNullable(module.apply(figures)).map(total).orElse(null));
        T first = module.apply(variants.get(0));
        if (first != null && !parts.apply(first).stream().allMatch(part -> part != null && part == 0)) {
            for (int i = 0; i < names.length; i++) {
                int index = i;
                amounts(
                        "  " + names[i],
                        figures -> parts.apply(Objects.requireNonNull(module.apply(figures)))
                                .get(index));
            }
        }
    }

    private void ofMarket(String label, Function<SolvencyFigures.MarketModule, @Nullable Double> charge) {
        add(
                "  " + label,
                figures -> charge.apply(figures.market()) == null ? "" : amount(charge.apply(figures.market())));
    }

    private void amounts(String label, Function<SolvencyFigures, @Nullable Double> figure) {
        add(label, figures -> amount(figure.apply(figures)));
    }

    private void add(String label, Function<SolvencyFigures, String> cell) {
        lines.add(row(label, variants.stream().map(cell).toList()));
    }

    private static String row(String label, List<String> cells) {
        return (String.format(Locale.ROOT, "%-26s", label)
                        + cells.stream()
                                .map(cell -> String.format(Locale.ROOT, "%18s", cell))
                                .collect(Collectors.joining()))
                .stripTrailing();
    }

    private static String amount(@Nullable Double amount) {
        return amount == null ? NOT_GIVEN : String.format(Locale.ROOT, "%,d", Math.round(amount));
    }

    private static String ratio(@Nullable Double ratio) {
        return ratio == null ? "none" : String.format(Locale.ROOT, "%.1f%%", 100 * ratio);
    }

    private static String move(@Nullable Double before, @Nullable Double after) {
        String points = before == null || after == null
                ? ""
                : String.format(Locale.ROOT, "(%+.1f)", Math.round(1000 * (after - before)) / 10.0);
        return ratio(after) + String.format(Locale.ROOT, "%9s", points);
    }
}
