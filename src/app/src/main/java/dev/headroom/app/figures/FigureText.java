package dev.headroom.app.figures;

import dev.headroom.quant.capital.Figure;
import dev.headroom.quant.capital.Reconciliation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A figure as a person reads it. */
public final class FigureText {
    private static final List<String> ALWAYS_SHOWN = List.of("rates", "spread", "migration");

    private FigureText() {}

    /** One line, for a stream of figures. */
    public static String line(Figure figure) {
        return String.format(
                Locale.ROOT,
                "%s  %-14s  SCR %s %12s  (%s to %s)  net assets %s",
                figure.asOf(),
                figure.portfolio(),
                figure.currency(),
                amount(figure.scr()),
                amount(figure.scrLow()),
                amount(figure.scrHigh()),
                amount(figure.value()));
    }

    static String full(Figure figure, boolean contributionsByName) {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "%s on %s, in %s, from %,d scenarios",
                figure.portfolio(),
                figure.asOf(),
                figure.currency(),
                figure.scenarios()));
        lines.add("");
        lines.add(row("Net assets", amount(figure.value())));
        lines.add(row("SCR", amount(figure.scr())) + "   95% Monte Carlo interval " + amount(figure.scrLow()) + " to "
                + amount(figure.scrHigh()));
        lines.add(row("Expected shortfall", amount(figure.expectedShortfall())));
        if (!figure.assetsOnly()) {
            lines.add(row("Solvency ratio", ExplanationText.ratio(figure)));
        }
        Figure.SpreadIncome income = figure.spreadIncome();
        if (income != null && income.amount() != 0) {
            lines.add(row(
                    income.counted() ? "Spread income, counted" : "Spread income, not counted",
                    amount(income.amount())));
        }
        Reconciliation reconciliation = figure.reconciliation();
        if (!reconciliation.equals(Reconciliation.NONE)) {
            Double stated = reconciliation.statedMarketValue();
            lines.add(row("The file's own value", stated == null ? "none" : amount(stated))
                    + String.format(
                            Locale.ROOT,
                            "   %.1f%% left out, %.1f%% unexplained",
                            100 * reconciliation.leftOutShare(),
                            100 * reconciliation.unexplainedShare()));
        }
        if (figure.proxyError() > 0) {
            lines.add(row("Proxy error", amount(figure.proxyError())));
        }
        lines.add("");
        lines.add("Stand-alone SCR");
        for (String risk : risks(figure)) {
            String name = risk.equals("migration") ? "Migration and default" : capitalised(risk);
            lines.add(row("  " + name, amount(figure.standalone().byRisk().getOrDefault(risk, 0.0))));
        }
        lines.add("");
        lines.add(row("Value at risk", "1 month", "1 year"));
        figure.valueAtRisk().stream()
                .map(Figure.ValueAtRisk::confidence)
                .distinct()
                .sorted()
                .forEach(confidence -> lines.add(row(
                        "  " + BigDecimal.valueOf(confidence).movePointRight(2).toPlainString() + "%",
                        figure.valueAtRisk().stream()
                                .filter(risk -> confidence.equals(risk.confidence()))
                                .sorted(Comparator.comparingInt(Figure.ValueAtRisk::horizonMonths))
                                .map(risk -> amount(risk.amount()))
                                .toArray(String[]::new))));
        lines.add("");
        lines.addAll(ExplanationText.standardFormula(figure.standardFormula()));
        lines.addAll(ExplanationText.contributions(figure, contributionsByName));
        Figure.Trace trace = figure.trace();
        lines.add("");
        lines.add("Parameters " + trace.parameters() + ", portfolio " + trace.portfolioVersion() + ", settings "
                + trace.settings() + ", seed " + trace.seed() + ", Headroom " + trace.programVersion());
        return String.join("\n", lines);
    }

    static List<String> risks(Figure figure) {
        return figure.standalone().byRisk().entrySet().stream()
                .filter(risk -> risk.getValue() != 0 || ALWAYS_SHOWN.contains(risk.getKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    public static String row(String label, String... cells) {
        StringBuilder row = new StringBuilder(String.format(Locale.ROOT, "%-26s", label));
        for (String cell : cells) {
            row.append(String.format(Locale.ROOT, "%16s", cell));
        }
        return row.toString();
    }

    public static String amount(double amount) {
        return Math.abs(amount) < 0.005
                ? "0"
                : String.format(Locale.ROOT, Math.abs(amount) < 1000 ? "%.2f" : "%,.0f", amount);
    }
}
