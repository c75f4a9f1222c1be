package dev.headroom.quant.capital.discounting;

import dev.headroom.quant.market.curve.ZeroCurve;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The method from 2027 (articles 46 and 46a). The quotes are bootstrapped with constant forwards. Over h years beyond the
 * first smoothing point, the forward rate is w + (LLFR − w)(1 − exp(−αh)) / (αh), where w = ln(1 + UFR). The last liquid
 * forward rate is a weighted mean of the forward over the year before that point and of those from it to later tenors.
 */
final class SmoothedCurves implements Extrapolated {
    private final ZeroCurve bootstrapped;
    private final double ufr;
    private final double point;
    private final double alpha;
    private final double adjustment;

    /** The last liquid forward rate is the sum of these weights times the zero rates at their maturities. */
    private final SortedMap<Double, Double> weights = new TreeMap<>();

    /** The weight of the forward before the smoothing point, which alone takes the volatility adjustment. */
    private final double firstWeight;

    /** The forwards are the weights by their ends, of those that the quotes reach. */
    SmoothedCurves(
            ZeroCurve bootstrapped, double ufr, double point, double alpha, Map<Double, Double> forwards, double va) {
        this.bootstrapped = bootstrapped;
        this.ufr = ufr;
        this.point = point;
        this.alpha = alpha;
        adjustment = Math.log1p(va);
        double total =
                forwards.values().stream().mapToDouble(Double::doubleValue).sum();
        double first = 1;
        for (Map.Entry<Double, Double> forward : forwards.entrySet()) {
            if (forward.getKey() > point && total > 0) {
                addForward(point, forward.getKey(), forward.getValue() / total);
                first -= forward.getValue() / total;
            }
        }
        firstWeight = first;
        addForward(point - 1, point, first);
    }

    @Override
    public double basic(double years) {
        return zeroRate(years, bootstrapped::zeroRate, 0, 0);
    }

    @Override
    public double withVa(double years) {
        return zeroRate(years, bootstrapped::zeroRate, adjustment, 0);
    }

    /** The bootstrapped rates are shocked, and the curve is extrapolated again. */
    @Override
    public DoubleUnaryOperator shocked(DoubleBinaryOperator shock, double ufrShift) {
        return years -> zeroRate(years, at -> shock.applyAsDouble(bootstrapped.zeroRate(at), at), 0, ufrShift);
    }

    @Override
    public Double alpha() {
        return alpha;
    }

    @Override
    public Optional<LongEnd> longEnd() {
        double gap = llfr(bootstrapped::zeroRate) + firstWeight * adjustment - Math.log1p(ufr);
        return Optional.of(new LongEnd(point, gap, weights, firstWeight, moved -> beyond -> accrued(moved, beyond)));
    }

    private void addForward(double from, double to, double weight) {
        weights.merge(to, weight * to / (to - from), Double::sum);
        if (from > 0) {
            weights.merge(from, -weight * from / (to - from), Double::sum);
        }
    }

    private double llfr(DoubleUnaryOperator liquid) {
        return weights.entrySet().stream()
                .mapToDouble(node -> node.getValue() * liquid.applyAsDouble(node.getKey()))
                .sum();
    }

    private double zeroRate(double years, DoubleUnaryOperator liquid, double added, double ufrShift) {
        if (years <= point) {
            return liquid.applyAsDouble(years) + added;
        }
        double ultimate = Math.log1p(ufr + ufrShift);
        double gap = llfr(liquid) + firstWeight * added - ultimate;
        return ((liquid.applyAsDouble(point) + added) * point
                        + ultimate * (years - point)
                        + accrued(gap, years - point))
                / years;
    }

    private double accrued(double gap, double beyond) {
        return gap * (1 - Math.exp(-alpha * beyond)) / alpha;
    }
}
