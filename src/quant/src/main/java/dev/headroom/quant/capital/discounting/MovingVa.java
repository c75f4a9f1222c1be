package dev.headroom.quant.capital.discounting;

import dev.headroom.quant.BadInputException;
import dev.headroom.quant.capital.standard.RuleBook;
import dev.headroom.quant.market.Rating;
import java.util.Map;

/**
 * How the volatility adjustment follows spreads: it moves by Σ weight × the change in each rating's spread at one tenor.
 *
 * @param weights the reference portfolio's, times the share of a spread that the adjustment passes on
 */
public record MovingVa(Map<Rating, Double> weights, double tenorYears) {
    private static final double DEFAULT_TENOR_YEARS = 7;

    static MovingVa of(String currency, CurveKeys given, RuleBook rules) {
        Map<Rating, Double> weights = given.vaWeights();
        BadInputException.require(
                weights.values().stream().mapToDouble(Double::doubleValue).sum() <= 1 + 1e-9,
                "solvency.curves.%s.vaWeights add up to more than 1; give each rating's share of the reference portfolio",
                currency);
        double share = rules.figure("va.share")
                * rules.figure("va.afterRiskCorrection")
                * (rules.isFrom2027() ? given.number("cssr").orElse(1.0) : 1);
        weights.replaceAll((rating, weight) -> weight * share);
        return new MovingVa(weights, given.number("vaTenor").orElse(DEFAULT_TENOR_YEARS));
    }

    /** Its move when every spread widens alike. */
    double after(double widening) {
        return widening
                * weights.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
