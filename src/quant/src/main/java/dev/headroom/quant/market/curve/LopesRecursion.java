package dev.headroom.quant.market.curve;

import java.util.ArrayList;
import java.util.List;

/**
 * One-year forwards beyond the last quoted one, by Lopes (2020), equation 3.12, without its noise term.
 *
 * <pre>
 * F(i) = α ((1 + β) F(i-1) - β F(i-2)) + (1 - α) c
 * </pre>
 *
 * @param persistence α
 * @param slope β
 * @param longRate c
 */
public record LopesRecursion(double persistence, double slope, double longRate) {
    static final double DEFAULT_PERSISTENCE = 0.95;

    public double next(double last, double beforeLast) {
        return persistence * ((1 + slope) * last - slope * beforeLast) + (1 - persistence) * longRate;
    }

    ZeroCurve extend(ZeroCurve curve, double toYears) {
        List<Double> tenors = new ArrayList<>(curve.tenors());
        List<Double> zeroRates = new ArrayList<>(curve.zeroRates());
        double end = curve.lastTenor();
        double last = curve.forwardRate(Math.max(end - 1, 0), end);
        double beforeLast = end >= 2 ? curve.forwardRate(end - 2, end - 1) : last;
        double accrued = curve.zeroRate(end) * end;
        for (int more = 1; end + more < toYears + 1; more++) {
            double forward = next(last, beforeLast);
            accrued += Math.log1p(forward);
            tenors.add(end + more);
            zeroRates.add(accrued / (end + more));
            beforeLast = last;
            last = forward;
        }
        return new ZeroCurve(tenors, zeroRates);
    }
}
