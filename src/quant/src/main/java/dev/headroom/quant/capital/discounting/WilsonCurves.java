package dev.headroom.quant.capital.discounting;

import dev.headroom.quant.market.Quote;
import dev.headroom.quant.market.curve.QuotedInstruments;
import dev.headroom.quant.market.curve.SmithWilson;
import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Today's method. Smith-Wilson is fitted to the liquid quotes. The volatility adjustment is added to that curve's annual
 * zero rates at 1, 2, ... years to the last liquid point, and the curve is fitted again with an α of its own (article 46).
 */
final class WilsonCurves implements Extrapolated {

    private static final double HIGHEST_ALPHA = 2;

    private static final int HALVINGS = 20;
    private static final double STEP = 1e-4;

    private final List<Double> quoted;
    private final double ufr;
    private final double lastLiquidPoint;
    private final double convergence;
    private final SmithWilson basic;
    private final SmithWilson withVa;

    /** The quotes are the liquid ones, net of the credit risk adjustment. */
    WilsonCurves(List<Quote> quotes, double ufr, double lastLiquidPoint, double convergence, double va) {
        this.ufr = ufr;
        this.lastLiquidPoint = lastLiquidPoint;
        this.convergence = convergence;
        quoted = quotes.stream().map(quote -> quote.tenor().years()).toList();
        QuotedInstruments instruments = new QuotedInstruments(quotes);
        basic = SmithWilson.converging(alpha -> instruments.fit(ufr, alpha), lastLiquidPoint + convergence);
        List<Double> years = IntStream.rangeClosed(1, (int) lastLiquidPoint)
                .mapToObj(year -> (double) year)
                .toList();
        ZeroCurve adjusted = RegulatoryCurve.sampled(years, year -> Math.log1p(Math.expm1(basic(year)) + va));
        withVa = va == 0
                ? basic
                : SmithWilson.converging(alpha -> SmithWilson.fit(adjusted, ufr, alpha), lastLiquidPoint + convergence);
    }

    @Override
    public double basic(double years) {
        return basic.zeroRate(years);
    }

    @Override
    public double withVa(double years) {
        return withVa.zeroRate(years);
    }

    @Override
    public Double alpha() {
        return basic.alpha();
    }

    /** The weights are those of a fit through the zero rates at the quoted maturities, at today's α. */
    @Override
    public Optional<LongEnd> longEnd() {
        List<Double> nodes = Stream.concat(quoted.stream(), Stream.of(lastLiquidPoint))
                .distinct()
                .toList();
        double unmoved = gapOfFit(nodes, this::withVa);
        SortedMap<Double, Double> weights = new TreeMap<>();
        for (double node : nodes) {
            weights.put(node, (gapOfFit(nodes, years -> withVa(years) + (years == node ? STEP : 0)) - unmoved) / STEP);
        }
        double parallel =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        return Optional.of(new LongEnd(lastLiquidPoint, gap(withVa), weights, parallel, this::accrued));
    }

    private double gapOfFit(List<Double> nodes, DoubleUnaryOperator zeroRate) {
        return gap(SmithWilson.fit(RegulatoryCurve.sampled(nodes, zeroRate), ufr, withVa.alpha()));
    }

    private double gap(SmithWilson curve) {
        double later = lastLiquidPoint + STEP;
        return (curve.zeroRate(later) * later - curve.zeroRate(lastLiquidPoint) * lastLiquidPoint) / STEP
                - Math.log1p(ufr);
    }

    /** Beyond its last node the curve is P(L) exp(−wh) (1 − gap (1 − exp(−αh)) / α), with α by EIOPA's rule. */
    private DoubleUnaryOperator accrued(double gap) {
        double low = SmithWilson.LOWEST_ALPHA;
        double high = converges(gap, low) ? low : HIGHEST_ALPHA;
        for (int i = 0; i < HALVINGS && high > low; i++) {
            double middle = (low + high) / 2;
            if (converges(gap, middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        double alpha = high;
        return beyond -> -Math.log(1 - gap * (1 - Math.exp(-alpha * beyond)) / alpha);
    }

    private boolean converges(double gap, double alpha) {
        double left = Math.exp(-alpha * convergence);
        return Math.abs(gap) * left <= SmithWilson.TOLERATED_GAP * (1 - gap * (1 - left) / alpha);
    }
}
