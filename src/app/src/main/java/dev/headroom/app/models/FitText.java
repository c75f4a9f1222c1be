package dev.headroom.app.models;

import dev.headroom.quant.factor.ModelFit;
import dev.headroom.quant.factor.NamedValues;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A calibrated model as a person reads it. */
final class FitText {
    private static final int LONGEST_SHOWN = 8;

    private FitText() {}

    static String of(String subject, ModelFit fit) {
        List<String> lines = new ArrayList<>(List.of(subject + ": " + fit.model()));
        add(lines, "Parameters", fit.parameters());
        add(lines, "State", fit.state());
        add(lines, "Fit", fit.fit());
        return String.join("\n", lines);
    }

    static void add(List<String> lines, String heading, NamedValues values) {
        if (values.equals(NamedValues.EMPTY)) {
            return;
        }
        lines.add("  " + heading);
        values.labels().forEach((name, label) -> lines.add(row(name, label)));
        values.numbers().forEach((name, number) -> lines.add(row(name, rounded(number))));
        values.vectors()
                .forEach((name, vector) -> lines.add(row(
                        name,
                        vector.size() > LONGEST_SHOWN
                                ? "(" + vector.size() + " numbers; see --json)"
                                : vector.stream().map(FitText::rounded).collect(Collectors.joining(", ")))));
    }

    private static String row(String name, String value) {
        return String.format(Locale.ROOT, "    %-28s %s", name, value);
    }

    private static String rounded(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(5))
                .stripTrailingZeros()
                .toPlainString();
    }
}
