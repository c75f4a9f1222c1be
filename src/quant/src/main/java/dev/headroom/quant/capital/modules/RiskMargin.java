package dev.headroom.quant.capital.modules;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.standard.RuleBook;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.List;
import java.util.stream.IntStream;

/** The risk margin of articles 37 to 39: c Σ λ(t) SCR(t) P(t + 1), from t = 0, on the basic curve. */
public final class RiskMargin {
    /** An outflow's value today, and the basic curve of its currency. */
    public record Outflow(double years, double value, ZeroCurve curve) {}

    private RiskMargin() {}

    /** The margin of a capital requirement that runs off by these shares. */
    public static double of(double scr, List<Double> runOff, ZeroCurve basic, RuleBook rules) {
        double sum = 0;
        for (int year = 0; year < runOff.size(); year++) {
            double decay =
                    Math.max(Math.pow(rules.figure("riskMargin.decay"), year), rules.figure("riskMargin.decayFloor"));
            sum += decay * runOff.get(year) * basic.discount(year + 1);
        }
        return rules.figure("riskMargin.costOfCapital") * scr * sum;
    }

    /** For each year from today, the value then of the outflows after it, over their value today. */
    public static List<Double> runOff(List<Outflow> outflows) {
        double today = valueAt(0, outflows);
        BadInputException.require(
                today != 0,
                "riskMargin.runOff is cash-flows, but there are none; give cashFlows, liabilities, a list or an amount");
        double last = outflows.stream().mapToDouble(Outflow::years).max().orElse(0);
        return IntStream.range(0, (int) Math.ceil(last))
                .mapToObj(year -> Math.max(valueAt(year, outflows) / today, 0))
                .toList();
    }

    private static double valueAt(int year, List<Outflow> outflows) {
        return outflows.stream()
                .filter(flow -> flow.years() > year)
                .mapToDouble(flow -> flow.value() / flow.curve().discount(year))
                .sum();
    }
}
