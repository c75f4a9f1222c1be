package dev.headroom.streaming.text;

import dev.headroom.quant.capital.Figure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Figures as rows of a CSV file, with every digit, and with names that stay text in a spreadsheet. */
public final class FigureCsv {
    private record Column(String name, Function<Figure, String> cell) {}

    private static final List<Column> COLUMNS = columns();

    private FigureCsv() {}

    public static String header() {
        return COLUMNS.stream().map(Column::name).collect(Collectors.joining(","));
    }

    public static String row(Figure figure) {
        return COLUMNS.stream().map(column -> column.cell().apply(figure)).collect(Collectors.joining(","));
    }

    private static List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("date", figure -> figure.asOf().toString()),
                text("portfolio", Figure::portfolio),
                text("currency", Figure::currency),
                new Column("scenarios", figure -> Integer.toString(figure.scenarios())),
                number("value", Figure::value),
                number("scr", Figure::scr),
                number("scr_low", Figure::scrLow),
                number("scr_high", Figure::scrHigh),
                number("expected_shortfall", Figure::expectedShortfall),
                number("standalone_rates", figure -> figure.standalone().rates()),
                number("standalone_spread", figure -> figure.standalone().spread()),
                number("standalone_migration", figure -> figure.standalone().migration())));
        for (int months : new int[] {1, 12}) {
            for (int perMille : new int[] {850, 950, 990, 995}) {
                columns.add(
                        new Column("var_" + months + "m_" + perMille, figure -> valueAtRisk(figure, months, perMille)));
            }
        }
        columns.add(number(
                "standard_formula", figure -> figure.standardFormula().current().total()));
        columns.add(number(
                "standard_formula_2027",
                figure -> figure.standardFormula().from2027().total()));
        columns.add(new Column(
                "solvency_ratio", figure -> figure.solvencyRatio() == null ? "" : plain(figure.solvencyRatio())));
        columns.add(text("warnings", figure -> String.join(" | ", figure.warnings())));
        return List.copyOf(columns);
    }

    private static String valueAtRisk(Figure figure, int months, int perMille) {
        return figure.valueAtRisk().stream()
                .filter(risk -> risk.horizonMonths() == months && Math.round(risk.confidence() * 1000) == perMille)
                .map(risk -> plain(risk.amount()))
                .findFirst()
                .orElse("");
    }

    private static Column number(String name, ToDoubleFunction<Figure> value) {
        return new Column(name, figure -> plain(value.applyAsDouble(figure)));
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }

    private static Column text(String name, Function<Figure, String> value) {
        return new Column(name, value.andThen(FigureCsv::escaped));
    }

    /** Text as a cell. A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
    public static String escaped(String text) {
        String inert = text.matches("(?s)\\s*[=+\\-@].*|[\\t\\r].*") ? "'" + text : text;
        return inert.matches("(?s).*[\",;\\t\\r\\n].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
