package dev.headroom.quant.market.curve;

import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Continuous zero rates, as decimals, at tenors in years.
 *
 * <p>The forward rate is constant between tenors and the zero rate is constant outside them. A curve that is fitted or
 * extrapolated in another way is sampled densely into this form.
 */
public record ZeroCurve(List<Double> tenors, List<Double> zeroRates) {
    public ZeroCurve {
        tenors = List.copyOf(tenors);
        zeroRates = List.copyOf(zeroRates);
        if (tenors.isEmpty() || tenors.size() != zeroRates.size()) {
            throw new IllegalArgumentException("A curve needs one rate for each of at least one tenor");
        }
        for (int i = 0; i < tenors.size(); i++) {
            if (!(tenors.get(i) > (i == 0 ? 0 : tenors.get(i - 1))) || !Double.isFinite(zeroRates.get(i))) {
                throw new IllegalArgumentException("A curve needs rising positive tenors and finite rates");
            }
        }
    }

    public static ZeroCurve flat(double zeroRate) {
        return new ZeroCurve(List.of(1.0), List.of(zeroRate));
    }

    double lastTenor() {
        return tenors.get(tenors.size() - 1);
    }

    public double zeroRate(double years) {
        int found = Collections.binarySearch(tenors, years);
        if (found >= 0) {
            return zeroRates.get(found);
        }
        int next = -found - 1;
        if (next == 0 || next == tenors.size()) {
            return zeroRates.get(Math.max(next - 1, 0));
        }
        double left = tenors.get(next - 1);
        double right = tenors.get(next);
        double weight = (years - left) / (right - left);
        return ((1 - weight) * left * zeroRates.get(next - 1) + weight * right * zeroRates.get(next)) / years;
    }

    public double discount(double years) {
        return Math.exp(-zeroRate(years) * years);
    }

    /** The simply compounded forward rate for the period. */
    public double forwardRate(double fromYears, double toYears) {
        return Math.expm1(zeroRate(toYears) * toYears - zeroRate(fromYears) * fromYears) / (toYears - fromYears);
    }

    /** This curve with the change from one curve to another added to every zero rate. */
    public ZeroCurve movedAs(ZeroCurve before, ZeroCurve after) {
        SortedSet<Double> all = new TreeSet<>(tenors);
        all.addAll(before.tenors);
        all.addAll(after.tenors);
        return new ZeroCurve(
                List.copyOf(all),
                all.stream()
                        .map(years -> zeroRate(years) + after.zeroRate(years) - before.zeroRate(years))
                        .toList());
    }

    /** This curve with the same amount added to every zero rate. */
    public ZeroCurve shifted(double by) {
        return new ZeroCurve(tenors, zeroRates.stream().map(rate -> rate + by).toList());
    }
}
