package dev.headroom.quant.capital.undertaking;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.market.curve.Curves;
import dev.headroom.quant.market.curve.ZeroCurve;
import dev.headroom.quant.settings.Keys;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * An undertaking's own projection of its net outflows.
 *
 * @param years exact, from the valuation date
 * @param stressed the outflows under each stress that was projected, by the names in {@link #STRESSES}
 */
public record ProjectedFlows(List<Double> years, List<Double> base, Map<String, List<Double>> stressed) {
    public static final List<String> STRESSES = List.of(
            "mortality",
            "longevity",
            "disability",
            "expense",
            "revision",
            "lapseUp",
            "lapseDown",
            "lapseMass",
            "catastrophe");

    public static final ProjectedFlows NONE = new ProjectedFlows(List.of(), List.of(), Map.of());

    public ProjectedFlows {
        years = List.copyOf(years);
        base = List.copyOf(base);
        stressed = Collections.unmodifiableMap(new TreeMap<>(stressed));
        years.forEach(ProjectedFlows::requireYear);
        requireColumn("base", base, years.size());
        for (Map.Entry<String, List<Double>> column : stressed.entrySet()) {
            Keys.requireKnown(column.getKey(), STRESSES);
            requireColumn(column.getKey(), column.getValue(), years.size());
        }
    }

    /** The year, if a cash flow can have it. */
    public static double requireYear(double year) {
        BadInputException.require(
                year >= 0 && year <= Curves.LONGEST_YEARS,
                "the year is %s; count years from the valuation date, from 0 to %d",
                year,
                Curves.LONGEST_YEARS);
        return year;
    }

    /** The charge that a stress sets: the three of lapse share one. */
    public static String chargeOf(String stress) {
        return stress.startsWith("lapse") ? "lapse" : stress;
    }

    public double valueOn(ZeroCurve curve, List<Double> outflows) {
        return IntStream.range(0, years.size())
                .mapToDouble(i -> outflows.get(i) * curve.discount(years.get(i)))
                .sum();
    }

    private static void requireColumn(String name, List<Double> amounts, int rows) {
        BadInputException.require(
                amounts.size() == rows,
                "the cash flows have %d years but %d amounts of %s; give one for each",
                rows,
                amounts.size(),
                name);
        amounts.forEach(amount -> Stated.signed(name, amount));
    }
}
