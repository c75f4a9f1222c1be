package dev.headroom.app.figures;

import static dev.headroom.app.figures.FigureText.amount;
import static dev.headroom.app.figures.FigureText.row;

import dev.headroom.quant.capital.Contributions;
import dev.headroom.quant.capital.Contributions.Contribution;
import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.standard.StandardFormula;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What stands beside a figure, as a person reads it: the standard formula, contributions and what-if results. */
final class ExplanationText {
    private ExplanationText() {}

    static String ratio(Figure figure) {
        Double ratio = figure.solvencyRatio();
        return ratio == null || figure.assetsOnly() ? "none" : String.format(Locale.ROOT, "%,.0f%%", 100 * ratio);
    }

    static List<String> standardFormula(StandardFormula formula) {
        return List.of(
                row("Standard formula", "today", "from 2027"),
                charge("Interest", formula, StandardFormula.Charges::interest),
                charge("Equity", formula, StandardFormula.Charges::equity),
                charge("Property", formula, StandardFormula.Charges::property),
                charge("Spread", formula, StandardFormula.Charges::spread),
                charge("Concentration", formula, StandardFormula.Charges::concentration),
                charge("Currency", formula, StandardFormula.Charges::currency),
                charge("Total", formula, StandardFormula.Charges::total));
    }

    /** The contributions by risk and rating, and by issuer and position if asked for. */
    static List<String> contributions(Figure figure, boolean byName) {
        Contributions all = figure.contributions();
        List<String> lines = new ArrayList<>();
        addContributions("risk", all.byRisk(), figure.scr(), lines);
        addContributions("rating", all.byRating(), figure.scr(), lines);
        if (byName) {
            addContributions("issuer", all.byIssuer(), figure.scr(), lines);
            addContributions("position", all.byPosition(), figure.scr(), lines);
        }
        return lines;
    }

    static String comparison(Figure before, Figure after) {
        List<Figure> both = List.of(before, after);
        List<String> lines = new ArrayList<>(List.of(
                before.portfolio() + " on " + before.asOf() + ", in " + before.currency(),
                "",
                row("", "before", "after", "change"),
                change("Net assets", both, Figure::value),
                change("SCR", both, Figure::scr)));
        Stream.of(before, after)
                .flatMap(figure -> FigureText.risks(figure).stream())
                .distinct()
                .forEach(risk -> lines.add(change(
                        "  " + FigureText.capitalised(risk) + " alone",
                        both,
                        figure -> figure.standalone().byRisk().getOrDefault(risk, 0.0))));
        lines.add(change(
                "Standard formula today",
                both,
                figure -> figure.standardFormula().current().total()));
        lines.add(change(
                "Standard formula from 2027",
                both,
                figure -> figure.standardFormula().from2027().total()));
        if (!before.assetsOnly() || !after.assetsOnly()) {
            lines.add(row("Solvency ratio", ratio(before), ratio(after)));
        }
        return String.join("\n", lines);
    }

    private static String change(String label, List<Figure> both, ToDoubleFunction<Figure> field) {
        double before = field.applyAsDouble(both.get(0));
        double after = field.applyAsDouble(both.get(1));
        return row(label, amount(before), amount(after), amount(after - before));
    }

    private static String charge(
            String label, StandardFormula formula, ToDoubleFunction<StandardFormula.Charges> field) {
        return row(
                "  " + label,
                amount(field.applyAsDouble(formula.current())),
                amount(field.applyAsDouble(formula.from2027())));
    }

    private static void addContributions(String kind, List<Contribution> parts, double scr, List<String> lines) {
        if (!parts.isEmpty()) {
            lines.add("");
            lines.add("Contributions by " + kind);
            parts.forEach(part -> lines.add(row(
                    "  " + part.name().replaceAll("\\p{Cntrl}", " "),
                    amount(part.amount()),
                    String.format(Locale.ROOT, "%.1f%%", 100 * part.amount() / scr))));
        }
    }
}
