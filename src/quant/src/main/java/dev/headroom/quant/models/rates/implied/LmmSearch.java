package dev.headroom.quant.models.rates.implied;

import dev.headroom.quant.models.rates.lmm.ImpliedLmm;
import dev.headroom.quant.models.rates.lmm.ImpliedLmm.LogLinear;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Fits an {@link ImpliedLmm}. A point holds the logarithms at the knots of its three functions, and then the correlation.
 *
 * <p>Many sets of functions price the same options, and differ beyond them. Penalties on slopes and bends choose the
 * smoothest, and prefer a volatility that depends on the term alone.
 */
final class LmmSearch {
    private static final double[] TERM_KNOTS = {0, 1, 2, 3, 5, 7, 10, 15, 20, 30, 45, 60, 80};
    private static final double[] TIME_KNOTS = {0, 0.25, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30, 50};
    private static final double[] FORWARD_KNOTS = {0, 2, 5, 10, 15, 20, 30, 45, 60, 80};

    /** Each penalty is in basis points of one swaption's error, on an axis of ln(1 + years). */
    private static final double TERM_SLOPE_BP = 2;

    private static final double OTHER_SLOPE_BP = 5;
    private static final double BEND_BP = 2;
    private static final double CORRELATION_BP = 5;

    /** At-the-money swaptions say little of the correlation, so it is drawn to this one. */
    private static final double PRIOR_CORRELATION = 0.5;

    private final double lastExpiry;
    private final double lastMaturity;
    private final double[] terms;
    private final double[] times;
    private final double[] forwards;

    private LmmSearch(List<AtmSwaption> swaptions) {
        DoubleSummaryStatistics expiries =
                swaptions.stream().mapToDouble(AtmSwaption::expiry).summaryStatistics();
        lastExpiry = expiries.getMax();
        lastMaturity = swaptions.stream().mapToDouble(AtmSwaption::end).max().orElseThrow();
        terms = reaching(TERM_KNOTS, lastMaturity);
        forwards = reaching(FORWARD_KNOTS, lastMaturity);
        times = Arrays.stream(reaching(TIME_KNOTS, lastExpiry))
                .filter(knot -> knot == 0 || knot >= Math.min(expiries.getMin(), 1))
                .toArray();
    }

    static Solution fit(List<AtmSwaption> swaptions) {
        LmmSearch search = new LmmSearch(swaptions);
        double[] start = new double[search.terms.length + search.times.length + search.forwards.length + 1];
        Arrays.fill(start, 0, search.terms.length, Math.log(Search.typicalVolatility(swaptions)));
        Search.Result best = Search.minimise(swaptions, search::loadings, search::penalties, start);
        return new Solution(search.model(best.point()).parameters(), search.loadings(best.point()), best.converged());
    }

    private BondLoadings loadings(double[] point) {
        return BondLoadings.of(model(point), lastExpiry, lastMaturity);
    }

    private ImpliedLmm model(double[] point) {
        double odds = Math.exp(point[point.length - 1]) * PRIOR_CORRELATION / (1 - PRIOR_CORRELATION);
        return new ImpliedLmm(
                function(terms, point, 0),
                function(times, point, terms.length),
                function(forwards, point, terms.length + times.length),
                odds / (1 + odds));
    }

    private double[] penalties(double[] point) {
        DoubleStream.Builder penalties = DoubleStream.builder();
        roughness(terms, point, 0, TERM_SLOPE_BP, penalties);
        roughness(times, point, terms.length, OTHER_SLOPE_BP, penalties);
        roughness(forwards, point, terms.length + times.length, OTHER_SLOPE_BP, penalties);
        // Only the product counts, so two of the functions start at one.
        penalties.add(point[terms.length]).add(point[terms.length + times.length]);
        return penalties.add(CORRELATION_BP * point[point.length - 1]).build().toArray();
    }

    private static void roughness(
            double[] knots, double[] point, int from, double slopeBp, DoubleStream.Builder penalties) {
        double before = 0;
        for (int i = 1; i < knots.length; i++) {
            double width = Math.log1p(knots[i]) - Math.log1p(knots[i - 1]);
            double slope = (point[from + i] - point[from + i - 1]) / width;
            penalties.add(slopeBp * slope * Math.sqrt(width));
            if (i > 1) {
                penalties.add(BEND_BP * (slope - before));
            }
            before = slope;
        }
    }

    private static LogLinear function(double[] knots, double[] point, int from) {
        return new LogLinear(
                knots,
                Arrays.stream(point, from, from + knots.length).map(Math::exp).toArray());
    }

    /** The knots up to the first at or beyond a time. */
    private static double[] reaching(double[] knots, double years) {
        return Arrays.stream(knots)
                .limit(Arrays.stream(knots).filter(knot -> knot < years).count() + 1)
                .toArray();
    }
}
