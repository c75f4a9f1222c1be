package dev.headroom.quant.market.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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
    private static final double DEFAULT_PERSISTENCE = 0.95;

    /** Keeps the discount factors of a wild scenario finite. */
    private static final double LOWEST_FORWARD = -0.5;

    static LopesRecursion of(CurveSettings settings, double ufr) {
        return new LopesRecursion(
                Objects.requireNonNullElse(settings.alpha(), DEFAULT_PERSISTENCE), settings.slope(), ufr);
    }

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

    Continuation continuation(double[] liquid, double[] far) {
        double end = liquid[liquid.length - 1];
        return (yields, farYields) -> {
            double last = forwardEnding(end, liquid, yields);
            double beforeLast = end >= 2 ? forwardEnding(end - 1, liquid, yields) : last;
            double growth = 1;
            int whole = 0;
            for (int k = 0; k < far.length; k++) {
                for (; end + whole < far[k]; whole++) {
                    double forward = Math.max(next(last, beforeLast), LOWEST_FORWARD);
                    growth *= 1 + forward;
                    beforeLast = last;
                    last = forward;
                }
                farYields[k] = yields[liquid.length - 1] + Math.log(growth) - (end + whole - far[k]) * Math.log1p(last);
            }
        };
    }

    private static double forwardEnding(double end, double[] tenors, double[] yields) {
        double start = Math.max(end - 1, 0);
        return Math.expm1(yieldAt(end, tenors, yields) - yieldAt(start, tenors, yields)) / (end - start);
    }

    private static double yieldAt(double years, double[] tenors, double[] yields) {
        int next = 0;
        while (tenors[next] < years) {
            next++;
        }
        double left = next == 0 ? 0 : tenors[next - 1];
        double from = next == 0 ? 0 : yields[next - 1];
        return from + (yields[next] - from) * (years - left) / (tenors[next] - left);
    }
}
