package dev.headroom.quant.market.curve;

import java.util.Arrays;
import java.util.Objects;
import java.util.TreeSet;

/**
 * The extrapolation of Delegated Regulation (EU) 2026/269.
 *
 * <p>Over h years beyond the first smoothing point, the continuous forward rate is w + (LLFR - w)(1 - exp(-α h)) / (α
 * h), where w = ln(1 + UFR) and LLFR is the last liquid forward rate.
 */
record ForwardConvergence(ZeroCurve curve, double smoothingPoint, double llfr, double ultimate, double alpha) {
    private static final double DEFAULT_ALPHA = 0.11;

    /**
     * The LLFR is the forward from the last tenor before the smoothing point to that point. With weights, it is their
     * mean of that forward and of those from the point to each longer tenor that the curve reaches.
     */
    static ForwardConvergence of(ZeroCurve curve, double smoothingPoint, double ufr, CurveSettings settings) {
        Double before = new TreeSet<>(curve.tenors()).lower(smoothingPoint);
        double lastForward = forward(curve, before == null ? 0 : before, smoothingPoint);
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < settings.llfrTenors().size(); i++) {
            double end = settings.llfrTenors().get(i).years();
            if (end <= curve.lastTenor()) {
                double weight = settings.llfrWeights().get(i);
                sum += weight * (end <= smoothingPoint ? lastForward : forward(curve, smoothingPoint, end));
                weights += weight;
            }
        }
        Double alpha = settings.alpha();
        return new ForwardConvergence(
                curve,
                smoothingPoint,
                weights > 0 ? sum / weights : lastForward,
                Math.log1p(ufr),
                alpha == null ? DEFAULT_ALPHA : alpha);
    }

    /** For curves that end at the smoothing point, whose LLFR is their last forward. */
    static Continuation continuation(CurveSettings settings, double[] liquid, double[] far) {
        int last = liquid.length - 1;
        double ultimate = Math.log1p(settings.ufr());
        double alpha = Objects.requireNonNullElse(settings.alpha(), DEFAULT_ALPHA);
        double[] weights = Arrays.stream(far)
                .map(years -> -Math.expm1(-alpha * (years - liquid[last])) / alpha)
                .toArray();
        return (yields, farYields) -> {
            double llfr = last == 0
                    ? yields[0] / liquid[0]
                    : (yields[last] - yields[last - 1]) / (liquid[last] - liquid[last - 1]);
            Arrays.setAll(
                    farYields, k -> yields[last] + ultimate * (far[k] - liquid[last]) + (llfr - ultimate) * weights[k]);
        };
    }

    double zeroRate(double years) {
        double beyond = years - smoothingPoint;
        if (beyond <= 0) {
            return curve.zeroRate(years);
        }
        double accrued = ultimate * beyond - (llfr - ultimate) * Math.expm1(-alpha * beyond) / alpha;
        return (curve.zeroRate(smoothingPoint) * smoothingPoint + accrued) / years;
    }

    private static double forward(ZeroCurve curve, double from, double to) {
        return (curve.zeroRate(to) * to - curve.zeroRate(from) * from) / (to - from);
    }
}
